/** From the engine's floats to bytes: loudness, gain, limiter and dither. Internal to Tonewood. */
@NullMarked
package dev.tonewood.commuted.output;

import org.jspecify.annotations.NullMarked;
