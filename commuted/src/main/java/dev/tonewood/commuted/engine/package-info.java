/** What MIDI means: from time-stamped messages to keys, pedals, pitches and strokes. */
@NullMarked
package dev.tonewood.commuted.engine;

import org.jspecify.annotations.NullMarked;
