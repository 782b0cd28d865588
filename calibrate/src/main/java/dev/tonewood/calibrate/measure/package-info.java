/** What is compared between a recorded note and the model's: power by partial and by time. */
@NullMarked
package dev.tonewood.calibrate.measure;

import org.jspecify.annotations.NullMarked;
