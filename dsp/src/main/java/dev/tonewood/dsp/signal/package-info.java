/** Arithmetic on whole signals, for design code. Internal to Tonewood. */
@NullMarked
package dev.tonewood.dsp.signal;

import org.jspecify.annotations.NullMarked;
