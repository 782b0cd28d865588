package dev.tonewood.commuted.engine;

import dev.tonewood.commuted.design.InstrumentDesign;
import dev.tonewood.commuted.mix.Mixer;
import dev.tonewood.commuted.mix.Strip;
import dev.tonewood.commuted.play.NoteOn;

/** Plays on a mixer's parts. */
record MixerSink(Mixer mixer) implements NoteSink {
  @Override
  public void strike(Strip channel, InstrumentDesign instrument, NoteOn note) {
    mixer.strike(mixer.part(channel, instrument), note);
  }

  @Override
  public void moveAction(Strip channel, InstrumentDesign instrument) {
    mixer.movePedal(mixer.part(channel, instrument));
  }

  @Override
  public void silence(Strip channel) {
    mixer.silence(channel);
  }

  @Override
  public void fadeAll() {
    mixer.fadeAll();
  }
}
