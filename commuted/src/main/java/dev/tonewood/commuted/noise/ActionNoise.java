package dev.tonewood.commuted.noise;

import dev.tonewood.commuted.design.InstrumentDesign;
import dev.tonewood.commuted.play.Keys;
import dev.tonewood.commuted.play.Performer;
import dev.tonewood.commuted.play.Stringing;
import dev.tonewood.commuted.play.Voicing;
import dev.tonewood.string.StringDesign;
import dev.tonewood.tables.Exciter;
import org.jspecify.annotations.Nullable;

/** Adds the noises of a keyboard's action to the strings that it plays. */
public final class ActionNoise implements Stringing {
  final Voicing voicing;

  /** Scales every noise. It is 1 for a real piano. */
  final double gain;

  private final Stringing played;

  /** How fast each key's sound falls while it is held, or 0 until that is asked. */
  private final double[] nepersAFrame = new double[Voicing.KEYS];

  private @Nullable Impacts impacts;

  private ActionNoise(Stringing played, Voicing voicing, double gain) {
    this.played = played;
    this.voicing = voicing;
    this.gain = gain;
  }

  /** The played strings, with the noises that the design asks for if hammers play them. */
  public static Stringing around(Stringing played, Voicing voicing) {
    InstrumentDesign design = voicing.design();
    double gain = design.touch().noiseGain();
    boolean keyboard =
        design.touch().exciter() == Exciter.HAMMER && design.strings().fretted().isEmpty();
    return keyboard && gain > 0 ? new ActionNoise(played, voicing, gain) : played;
  }

  @Override
  public Performer newPerformer(Keys keys, int channel) {
    return new ActionPerformer(this, played.newPerformer(keys, channel), keys, channel);
  }

  @Override
  public void prepare() {
    played.prepare();
    impacts();
    for (int key = 0; key < Voicing.KEYS; key++) {
      if (voicing.isPlayable(key)) {
        motionLeft(key, 0);
      }
    }
  }

  Impacts impacts() {
    if (impacts == null) {
      impacts = new Impacts(voicing);
    }
    return impacts;
  }

  /** The share of a stroke's amplitude that a damper finds, or 0 if the key has no damper. */
  double motionLeft(int key, long framesSinceStroke) {
    if (voicing.toneKey(key) > voicing.design().strings().highestDampedKey()) {
      return 0;
    }
    if (nepersAFrame[key] == 0) {
      StringDesign string = voicing.string(key);
      nepersAFrame[key] =
          Math.log(1000) / (string.t60At(string.frequencyHz()) * voicing.sampleRateHz());
    }
    return Math.exp(-nepersAFrame[key] * framesSinceStroke);
  }
}
