/** Renders a MIDI file or a Java Sound sequence to a WAV file or a stream. */
@NullMarked
package dev.tonewood.commuted.render;

import org.jspecify.annotations.NullMarked;
