package dev.tonewood.commuted.engine;

import dev.tonewood.commuted.design.InstrumentDesign;
import dev.tonewood.commuted.mix.Strip;
import dev.tonewood.commuted.play.NoteOn;

/** Takes the strokes that messages call for. Left as it is, it makes no sound. */
interface NoteSink {
  default void strike(Strip channel, InstrumentDesign instrument, NoteOn note) {}

  /** A key has come up, or the sustain pedal has moved. */
  default void moveAction(Strip channel, InstrumentDesign instrument) {}

  default void silence(Strip channel) {}

  default void fadeAll() {}
}
