/** The sounds of a piano's keys, dampers and sustain pedal. */
@NullMarked
package dev.tonewood.commuted.noise;

import org.jspecify.annotations.NullMarked;
