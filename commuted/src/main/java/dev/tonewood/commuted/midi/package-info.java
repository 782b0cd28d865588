/** The reader of Standard MIDI Files. Internal to Tonewood. */
@NullMarked
package dev.tonewood.commuted.midi;

import org.jspecify.annotations.NullMarked;
