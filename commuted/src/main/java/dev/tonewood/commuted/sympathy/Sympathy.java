package dev.tonewood.commuted.sympathy;

import dev.tonewood.commuted.design.Strings;
import dev.tonewood.commuted.play.Keys;
import dev.tonewood.commuted.play.Performer;
import dev.tonewood.commuted.play.Stringing;
import dev.tonewood.commuted.play.Voicing;
import dev.tonewood.dsp.Mode;
import dev.tonewood.dsp.modal.DelayLoop;
import dev.tonewood.dsp.signal.Decibels;
import dev.tonewood.string.StringDesign;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Adds sympathetic strings to an instrument: those that nobody plays, but that are free to answer
 * the bridge. Each is one delay loop, fitted to the string's partials.
 */
public final class Sympathy implements Stringing {
  /** At this level, and under it, an instrument has no sympathy. */
  static final double OFF_DB = -120;

  /** At this velocity a hammer never reaches its string, but the damper rises. */
  static final int SILENT_VELOCITY = 1;

  /** No loop is longer: a little over the period of a piano's lowest string. */
  static final int LONGEST_LOOP_FRAMES = 400;

  /** Free strings answer mostly with partials under 3 kHz, so the loops run at about this rate. */
  private static final double LOOP_RATE_HZ = 8000;

  private static final double HIGHEST_SHARE_OF_RATE = 0.35;
  private static final int PARTIALS_FITTED = 12;
  private static final double NEPERS_IN_60_DB = Math.log(1000);

  final Voicing voicing;

  /** How many of the engine's frames make one of the loops'. */
  final int stride;

  private final Stringing played;
  private final double loopRateHz;
  private final @Nullable DelayLoop[] loops = new DelayLoop[Voicing.KEYS];
  private final double[] damperNepers = new double[Voicing.KEYS];
  private final boolean[] designed = new boolean[Voicing.KEYS];

  private Sympathy(Stringing played, Voicing voicing) {
    this.played = played;
    this.voicing = voicing;
    stride = (int) Math.max(1, Math.round(voicing.sampleRateHz() / LOOP_RATE_HZ));
    loopRateHz = voicing.sampleRateHz() / stride;
  }

  /** The played strings, with the design's sympathy, unless they ring {@link FreeStrings}. */
  public static Stringing around(Stringing played, Voicing voicing) {
    boolean off = voicing.design().strings().sympathyDb() <= OFF_DB;
    return off || FreeStrings.suit(voicing.design()) ? played : new Sympathy(played, voicing);
  }

  @Override
  public Performer newPerformer(Keys keys, int channel) {
    return new SympathyPerformer(this, played.newPerformer(keys, channel), keys);
  }

  @Override
  public void prepare() {
    played.prepare();
    for (int key = 0; key < Voicing.KEYS; key++) {
      loop(key);
    }
  }

  /** The key's string as a loop, or null if it is too high or too low to be one. */
  @Nullable DelayLoop loop(int key) {
    if (!designed[key]) {
      designed[key] = true;
      loops[key] = voicing.isPlayable(key) ? design(key) : null;
    }
    return loops[key];
  }

  /** What a damper that presses this hard leaves of each trip round the key's loop. */
  double gainPerTrip(int key, double damping) {
    return damping == 0 ? 1 : Math.exp(-damping * damperNepers[key]);
  }

  private @Nullable DelayLoop design(int key) {
    StringDesign string = voicing.string(key);
    List<Mode> partials = new ArrayList<>();
    double longestSeconds = 0;
    for (int k = 1; k <= PARTIALS_FITTED; k++) {
      double hz = string.partialHz(k);
      if (hz < HIGHEST_SHARE_OF_RATE * loopRateHz) {
        partials.add(Mode.withT60(hz, string.t60At(hz)).withGain(1.0 / k, 0));
        longestSeconds = Math.max(longestSeconds, string.t60At(hz));
      }
    }
    if (partials.isEmpty()) {
      return null;
    }
    DelayLoop fitted = DelayLoop.fit(partials, loopRateHz);
    Strings strings = voicing.design().strings();
    int toneKey = voicing.toneKey(key);
    double nepersAtOneSecond = NEPERS_IN_60_DB / string.frequencyHz();
    damperNepers[key] = nepersAtOneSecond / strings.dampedT60Seconds().geometricAt(toneKey);
    // A loop peaks at its gain over its loss a trip. So each of the key's strings answers a steady
    // tone, at its longest partial, at sympathyDb.
    double peak = Decibels.toGain(strings.sympathyDb()) * Math.round(strings.unisons().at(toneKey));
    double gain = peak * -Math.expm1(-nepersAtOneSecond / longestSeconds);
    boolean fits = fitted.delayFrames() <= LONGEST_LOOP_FRAMES;
    return fits ? new DelayLoop(fitted.delayFrames(), fitted.filter(), gain) : null;
  }
}
