/** Fits a design's smooth curves to measured notes, by analysis and synthesis. */
@NullMarked
package dev.tonewood.calibrate.fit;

import org.jspecify.annotations.NullMarked;
