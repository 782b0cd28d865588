/** Recorded notes to an instrument. Internal: users meet it as {@code tonewood calibrate}. */
@NullMarked
package dev.tonewood.calibrate;

import org.jspecify.annotations.NullMarked;
