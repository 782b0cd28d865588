package dev.tonewood.studio.sound;

import dev.tonewood.commuted.design.BodyKeys;
import dev.tonewood.commuted.design.FileKey;
import dev.tonewood.commuted.design.InstrumentDesign;
import dev.tonewood.commuted.design.Strings;
import dev.tonewood.commuted.design.Touch;
import dev.tonewood.dsp.signal.Cents;
import dev.tonewood.dsp.signal.Curve;
import dev.tonewood.dsp.signal.Surface;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;

/**
 * A knob of the Shape view. It shows one key of the instrument file at a note in the middle of the
 * compass, and moves the other notes along with that one.
 */
public enum ShapeKnob {
  POSITION(Touch.POSITION, 0.03, 0.42),
  HARDNESS(Touch.CONTACT_MS, 0.1, 6),
  DECAY(Strings.T60_SECONDS, 0.15, 30),
  STIFFNESS(Strings.INHARMONICITY, 2e-6, 5e-3),
  DETUNE(Strings.DETUNE_CENTS, 0, 20),
  SIZE(BodyKeys.SIZE, 0.5, 2),
  ROOM(InstrumentDesign.ROOM, 0, 4);

  @SuppressWarnings("ImmutableEnumChecker") // A key's lists are immutable copies.
  private final FileKey<?> key;

  private final double least;
  private final double most;

  ShapeKnob(FileKey<?> key, double least, double most) {
    this.key = key;
    this.least = least;
    this.most = most;
  }

  static ShapeKnob withId(String id) {
    return Arrays.stream(values())
        .filter(knob -> knob.id().equals(id))
        .findAny()
        .orElseThrow(() -> new IllegalArgumentException("there is no knob \"" + id + "\""));
  }

  /** The note whose figures the knobs show: middle C on a piano or a guitar. */
  public static int referenceKey(InstrumentDesign design) {
    int middle = (design.lowestKey() + design.highestKey()) / 2;
    return Math.max(design.lowestKey(), Math.min(design.highestKey(), nearestC(middle)));
  }

  /** The page's name for it. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The low end of its travel, which always includes the design's own figure. */
  public double least(InstrumentDesign design) {
    return Math.min(key.clamp(least), read(design));
  }

  /** The high end of its travel. */
  public double most(InstrumentDesign design) {
    return Math.max(key.clamp(most), read(design));
  }

  /** Its figure in a design; for the decay, that of the note's first partial. */
  public double read(InstrumentDesign design) {
    int note = referenceKey(design);
    Object value = design.get(key);
    if (value instanceof Surface surface) {
      return surface.geometricAtKey(note).geometricAtFrequency(Cents.keyHz(note));
    }
    if (value instanceof Curve curve) {
      return this == HARDNESS || this == STIFFNESS ? curve.geometricAt(note) : curve.at(note);
    }
    return (Double) value;
  }

  /** The design in which it reads the given figure. */
  InstrumentDesign turn(InstrumentDesign design, double figure) {
    if (!Double.isFinite(figure)) {
      throw new IllegalArgumentException("the " + id() + " must be a number");
    }
    double before = read(design);
    double after = Math.max(least(design), Math.min(most(design), figure));
    // A figure that may be 0 cannot be moved by a ratio.
    return changed(
        design, key, x -> key.clamp(least == 0 ? x + after - before : x * after / before));
  }

  @SuppressWarnings("unchecked") // Each branch gives the type that it was given.
  private static <T> InstrumentDesign changed(
      InstrumentDesign design, FileKey<T> key, DoubleUnaryOperator change) {
    Object value = design.get(key);
    if (value instanceof Surface surface) {
      double[][] rows =
          Arrays.stream(surface.rows()).map(row -> map(row, change)).toArray(double[][]::new);
      value = new Surface(surface.keys(), surface.frequenciesHz(), rows);
    } else if (value instanceof Curve curve) {
      value = new Curve(curve.knots(), map(curve.values(), change));
    } else {
      value = change.applyAsDouble((Double) value);
    }
    return design.with(key, (T) value);
  }

  private static double[] map(double[] values, DoubleUnaryOperator change) {
    return Arrays.stream(values).map(change).toArray();
  }

  private static int nearestC(int key) {
    return 12 * Math.round(key / 12f);
  }
}
