/** A body's figures, from the notes played on it or from its own response. */
@NullMarked
package dev.tonewood.calibrate.body;

import org.jspecify.annotations.NullMarked;
