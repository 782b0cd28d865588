/** A response band by band: its noise, its broad slope, and how each octave decays. */
@NullMarked
package dev.tonewood.body.band;

import org.jspecify.annotations.NullMarked;
