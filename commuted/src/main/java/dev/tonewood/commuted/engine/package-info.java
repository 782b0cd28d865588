/** The inside of the engine: from time-stamped MIDI messages to mixed blocks. */
@NullMarked
package dev.tonewood.commuted.engine;

import org.jspecify.annotations.NullMarked;
