package dev.tonewood.commuted.electric;

import dev.tonewood.commuted.play.Keys;
import dev.tonewood.commuted.play.NoteOn;
import dev.tonewood.commuted.play.Performer;
import dev.tonewood.dsp.signal.Blocks;

/**
 * Plays one channel's strings through one amplifier. A clipper does not commute, so it comes after
 * their sum, where a chord's notes intermodulate as they should. With no drive it costs nothing.
 */
public final class AmplifiedPerformer implements Performer {
  private final Performer strings;
  private final Keys keys;
  private final Amplifier amplifier;
  private final float[] pickup = new float[BLOCK_FRAMES];

  /** A cable carries no side. */
  private final float[] unheard = new float[BLOCK_FRAMES];

  /** The drive is read from the keys. */
  public AmplifiedPerformer(Performer strings, Keys keys, double sampleRateHz) {
    this.strings = strings;
    this.keys = keys;
    amplifier = new Amplifier(sampleRateHz);
  }

  @Override
  public void strike(NoteOn note) {
    if (!isSounding()) {
      amplifier.reset(keys.drive());
    }
    strings.strike(note);
  }

  @Override
  public void beginBlock(float audibleAmplitude) {
    amplifier.beginBlock(keys.drive());
    if (strings.isSounding()) {
      strings.beginBlock(audibleAmplitude / amplifier.smallSignalGain());
    } else if (!amplifier.isRinging()) {
      amplifier.reset(0);
    }
  }

  @Override
  public void render(float[] mid, float[] side, int from, int to) {
    if (amplifier.isOn()) {
      Blocks.clear(pickup, from, to);
      Blocks.clear(unheard, from, to);
      strings.render(pickup, unheard, from, to);
      amplifier.process(pickup, mid, from, to);
    } else {
      strings.render(mid, side, from, to);
    }
  }

  @Override
  public boolean isFree(int string) {
    // Under drive a player mutes the idle strings, which would otherwise be as loud as the notes.
    return !amplifier.isOn() && strings.isFree(string);
  }

  @Override
  public boolean isSounding() {
    return strings.isSounding() || amplifier.isOn();
  }

  @Override
  public void silence() {
    strings.silence();
    amplifier.reset(0);
  }
}
