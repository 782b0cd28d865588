package dev.tonewood.commuted.design;

import dev.tonewood.dsp.signal.Curve;
import dev.tonewood.dsp.signal.Surface;
import java.util.ArrayList;
import java.util.List;

/**
 * How an instrument's strings ring: the file's {@code [strings]}. Curves run over the MIDI key.
 * Times, ratios and inharmonicity are joined by equal ratios, and by a power law between
 * frequencies.
 */
public final class Strings {
  static final FileTable TABLE = new FileTable("strings");

  public static final FileKey<Model> MODEL =
      TABLE.choice(
          "model",
          Model.values(),
          null,
          "\"waveguide\" (delay loops) or \"modal\" (a fourth-order section for each partial).");

  public static final FileKey<Curve> TUNING_CENTS =
      TABLE.overKeys(
          "tuning_cents", -100, 100, "The first partial's offset from equal temperament.");

  public static final FileKey<Curve> INHARMONICITY =
      TABLE.overKeys(
          "inharmonicity", 1e-7, 0.05, "B, where partial k lies at k f0 sqrt(1 + B k^2).");

  public static final FileKey<Surface> T60_SECONDS =
      TABLE.surface(
          "t60_seconds", 0.01, 120, null, "The time in which the prompt sound falls by 60 dB.");

  public static final FileKey<Curve> AFTERSOUND_RATIO =
      TABLE.overKeys(
          "aftersound_ratio",
          1,
          20,
          "How many times longer the aftersound lasts than the prompt sound.");

  public static final FileKey<Curve> AFTERSOUND_DB =
      TABLE.overKeys(
          "aftersound_db",
          -60,
          0,
          "The aftersound's level at the attack, against the prompt sound's.");

  public static final FileKey<Curve> DETUNE_CENTS =
      TABLE.overKeys(
          "detune_cents",
          0,
          30,
          "Between a note's unison strings, or one string's two polarisations.");

  public static final FileKey<Curve> UNISONS =
      TABLE.overKeys("unisons", 1, 3, "Strings to a note.");

  public static final FileKey<Curve> DAMPED_T60_SECONDS =
      TABLE.overKeys(
          "damped_t60_seconds", 0.02, 30, "The decay under a damper or a resting finger.");

  public static final FileKey<Integer> HIGHEST_DAMPED_KEY =
      TABLE.whole("highest_damped_key", 0, 127, "Keys above this one have no damper.");

  public static final FileKey<Double> SYMPATHY_DB =
      TABLE.number(
          "sympathy_db",
          -120,
          0,
          "How strongly free strings answer the others; -120 is not at all.");

  public static final FileKey<Double> PHANTOM_DB =
      TABLE.number(
          "phantom_db",
          -120,
          0,
          "Longitudinal and phantom partials in a loud bass; modal strings only.");

  public static final FileKey<Double> BRIDGE_LOSS =
      TABLE.number("bridge_loss", 0, 10, "Faster decay on a body mode: 1 is up to twice as fast.");

  public static final FileKey<Double> KEY_SCATTER_DB =
      TABLE.number(
          "key_scatter_db",
          0,
          8,
          0,
          "How much a key's upper partials differ from the next key's; modal strings only.");

  private static final FileTable ROW = new FileTable("");
  private static final FileKey<Integer> OPEN_KEY = ROW.whole("open_key", 0, 127, "");
  private static final FileKey<Integer> FRETS = ROW.whole("frets", 0, 36, "");
  private static final FileKey<Double> GAUGE_MM = ROW.number("gauge_mm", 0.1, 5, "");
  private static final FileKey<Boolean> WOUND = ROW.truth("wound", null, "");
  public static final FileKey<List<KeyValues>> FRETTED =
      TABLE.rows(
          "fretted",
          ROW,
          12,
          "The strings of a fingerboard, lowest first. Leave empty if each key has its own.");

  public static final FileKey<Boolean> FRETLESS =
      TABLE.truth(
          "fretless", false, "Whether a slide on the fingerboard glides in place of stepping.");

  public static final FileKey<Double> PICKUP_POSITION =
      TABLE.number(
          "pickup_position",
          0,
          0.5,
          0,
          "A pickup's distance from the bridge, as a share of an open string; 0 is none. Waveguides only.");

  private final KeyValues values;
  private final List<Fretted> fretted;

  /** How the strings are computed. */
  public enum Model {
    /** Delay loops. */
    WAVEGUIDE,
    /** A fourth-order section for each partial. */
    MODAL
  }

  /**
   * One string of a fingerboard. The curves describe each key in its lowest position; the same key
   * on a heavier string, higher up the neck, is stiffer and duller by these figures.
   */
  public record Fretted(int openKey, int frets, double gaugeMm, boolean wound) {}

  Strings(KeyValues values) {
    this.values = values;
    List<Fretted> strings = new ArrayList<>();
    for (KeyValues row : values.get(FRETTED)) {
      strings.add(
          new Fretted(row.get(OPEN_KEY), row.get(FRETS), row.get(GAUGE_MM), row.get(WOUND)));
    }
    fretted = List.copyOf(strings);
  }

  public Model model() {
    return values.get(MODEL);
  }

  public Curve tuningCents() {
    return values.get(TUNING_CENTS);
  }

  public Curve inharmonicity() {
    return values.get(INHARMONICITY);
  }

  public Surface t60Seconds() {
    return values.get(T60_SECONDS);
  }

  public Curve aftersoundRatio() {
    return values.get(AFTERSOUND_RATIO);
  }

  public Curve aftersoundDb() {
    return values.get(AFTERSOUND_DB);
  }

  public Curve detuneCents() {
    return values.get(DETUNE_CENTS);
  }

  public Curve unisons() {
    return values.get(UNISONS);
  }

  public Curve dampedT60Seconds() {
    return values.get(DAMPED_T60_SECONDS);
  }

  /** The decay that a full damper adds to a key inside the compass; 0 if it has none. */
  public double damperNepersASecond(int key) {
    return key > highestDampedKey() ? 0 : Math.log(1000) / dampedT60Seconds().geometricAt(key);
  }

  public int highestDampedKey() {
    return values.get(HIGHEST_DAMPED_KEY);
  }

  public double sympathyDb() {
    return values.get(SYMPATHY_DB);
  }

  public double phantomDb() {
    return values.get(PHANTOM_DB);
  }

  public double bridgeLoss() {
    return values.get(BRIDGE_LOSS);
  }

  public List<Fretted> fretted() {
    return fretted;
  }
}
