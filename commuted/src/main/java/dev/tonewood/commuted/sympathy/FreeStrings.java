package dev.tonewood.commuted.sympathy;

import dev.tonewood.commuted.design.InstrumentDesign;
import dev.tonewood.commuted.design.Strings;
import dev.tonewood.commuted.play.Voicing;
import dev.tonewood.dsp.Mode;
import dev.tonewood.dsp.signal.Decibels;
import dev.tonewood.string.StringDesign;
import dev.tonewood.tables.BodySpectrum;
import dev.tonewood.tables.Exciter;
import dev.tonewood.tables.Radiation;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The design of a modal piano's sympathetic strings: the undamped treble, all that the pedal lifts,
 * and each key that is pressed silently. A part is worked out when it is first needed, or by {@link
 * #prepare}. {@link Resonance} plays them.
 */
public final class FreeStrings {
  static final double HIGHEST_HZ = 9000;

  /** A key that is held silently answers with this many partials. */
  static final int SILENT_PARTIALS = 24;

  /**
   * Under the pedal these stand for a string's whole series. Its even partials lie on higher keys'
   * own, and its seventh fills the gaps between the semitones.
   */
  private static final int[] PEDALLED_PARTIALS = {1, 2, 3, 7};

  private static final int[] UNDAMPED_PARTIALS = {1, 2};

  /**
   * How much more a blow stirs a free mode than the bridge alone would. It stands for the modes
   * that are left out, and for the blow's way through the frame. Fitted: the first to the sound
   * between a Yamaha C3's partials, and the second to keep a chord's halo 18 dB or more down.
   */
  private static final double UNDAMPED_KNOCK = 20;

  private static final double PEDALLED_KNOCK = 3;

  /** Under the pedal about six strings have any one partial, and they share the tone. */
  private static final double PEDALLED_TONE = 0.4;

  /** What the rising dampers leave in the strings, against a medium note. Fitted to a Yamaha C5. */
  private static final double LIFT_DB = -36;

  private static final double LIFT_CORNER_HZ = 110;

  final Voicing voicing;

  private final InstrumentDesign design;
  private final BodySpectrum body;
  private final double[] damperNepersASecond = new double[Voicing.KEYS];
  private final @Nullable PlayedKey[] playedKeys = new PlayedKey[Voicing.KEYS];
  private final @Nullable FreeBank[] silentKeys = new FreeBank[Voicing.KEYS];
  private @Nullable FreeBank undamped;
  private @Nullable FreeBank pedalled;
  private float @Nullable [] liftAmplitudes;

  /** The design must be one that {@link #suit}s. */
  public FreeStrings(Voicing voicing) {
    this.voicing = voicing;
    design = voicing.design();
    body = voicing.playedSpectrum();
    for (int key = 0; key < Voicing.KEYS; key++) {
      damperNepersASecond[key] = voicing.damperNepersASecond(key);
    }
  }

  /** Whether a design has sympathy of this kind. Any other has it through {@link Sympathy}. */
  public static boolean suit(InstrumentDesign design) {
    Strings strings = design.strings();
    return switch (strings.model()) {
      case WAVEGUIDE -> false;
      case MODAL ->
          design.touch().exciter() == Exciter.HAMMER
              && strings.fretted().isEmpty()
              && strings.sympathyDb() > Sympathy.OFF_DB;
    };
  }

  /** Designs everything now, so that playing never has to. */
  public void prepare() {
    liftAmplitudes();
    for (int key = 0; key < Voicing.KEYS; key++) {
      for (int layer = 0; layer < Voicing.LAYERS && voicing.isPlayable(key); layer++) {
        undamped().answer(played(key), layer);
        pedalled().answer(played(key), layer);
        silent(key);
      }
    }
  }

  boolean hasDamper(int key) {
    return voicing.toneKey(key) <= design.strings().highestDampedKey();
  }

  /** The most modes that a bank of the whole compass has. */
  int mostModes() {
    return PEDALLED_PARTIALS.length * (design.highestKey() - design.lowestKey() + 1);
  }

  PlayedKey played(int key) {
    PlayedKey played = playedKeys[key];
    if (played == null) {
      played = new PlayedKey(voicing, key);
      playedKeys[key] = played;
    }
    return played;
  }

  FreeBank undamped() {
    if (undamped == null) {
      undamped = compass(false, UNDAMPED_PARTIALS, 1, UNDAMPED_KNOCK);
    }
    return undamped;
  }

  FreeBank pedalled() {
    if (pedalled == null) {
      pedalled = compass(true, PEDALLED_PARTIALS, PEDALLED_TONE, PEDALLED_KNOCK);
    }
    return pedalled;
  }

  FreeBank silent(int key) {
    FreeBank bank = silentKeys[key];
    if (bank == null) {
      List<FreeMode> modes = new ArrayList<>();
      StringDesign string = voicing.string(key);
      for (int number = 1; number <= SILENT_PARTIALS; number++) {
        addMode(key, string, number, 1, 1, modes);
      }
      bank = new FreeBank(modes, damperNepersASecond, false, voicing.sampleRateHz());
      silentKeys[key] = bank;
    }
    return bank;
  }

  /** The amplitude with which each mode of {@link #pedalled} is plucked by its rising damper. */
  float[] liftAmplitudes() {
    if (liftAmplitudes == null) {
      FreeMode[] modes = pedalled().modes;
      float[] amplitudes = new float[modes.length];
      double power = 0;
      for (int i = 0; i < modes.length; i++) {
        amplitudes[i] = (float) (1 / Math.max(1, modes[i].frequencyHz() / LIFT_CORNER_HZ));
        power += amplitudes[i] * amplitudes[i] * voicing.response(modes[i].frequencyHz()).power();
      }
      double rms =
          voicing.dynamics().mediumLevel() * Decibels.toGain(LIFT_DB) * design.touch().noiseGain();
      for (int i = 0; i < modes.length; i++) {
        amplitudes[i] *= (float) (rms * Math.sqrt(2 / power));
      }
      liftAmplitudes = amplitudes;
    }
    return liftAmplitudes;
  }

  private FreeBank compass(boolean damped, int[] partials, double tone, double knock) {
    List<FreeMode> modes = new ArrayList<>();
    for (int key = design.lowestKey(); key <= design.highestKey(); key++) {
      if (voicing.isPlayable(key) && hasDamper(key) == damped) {
        StringDesign string = voicing.string(key);
        for (int number : partials) {
          addMode(key, string, number, tone, knock, modes);
        }
      }
    }
    return new FreeBank(modes, damperNepersASecond, true, voicing.sampleRateHz());
  }

  private void addMode(
      int key, StringDesign string, int number, double tone, double knock, List<FreeMode> modes) {
    double hz = string.partialHz(number);
    if (hz > HIGHEST_HZ) {
      return;
    }
    Strings strings = design.strings();
    int toneKey = voicing.toneKey(key);
    // One mode stands for the prompt sound and the aftersound, so it decays between the two.
    double seconds = string.t60At(hz) * Math.sqrt(strings.aftersoundRatio().geometricAt(toneKey));
    double bandwidthHz = Mode.withT60(hz, seconds).bandwidthHz();
    // A key's strings are a little apart, so a tone meets one of them, and a blow all.
    double peak = Decibels.toGain(strings.sympathyDb());
    double blow = knock * Math.round(strings.unisons().at(toneKey));
    Radiation table = body.tablesNear(hz);
    double pan = voicing.side(key);
    modes.add(
        new FreeMode(
            key,
            (float) hz,
            (float) bandwidthHz,
            (float) (tone * peak),
            // A resonator's impulse response starts at its peak gain times its bandwidth.
            (float) (blow * peak * 2 * Math.PI * bandwidthHz / voicing.sampleRateHz()),
            (float) table.mid().re(),
            (float) table.mid().im(),
            (float) (table.side().re() + pan * table.mid().re()),
            (float) (table.side().im() + pan * table.mid().im())));
  }
}
