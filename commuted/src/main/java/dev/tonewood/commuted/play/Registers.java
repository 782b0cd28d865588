package dev.tonewood.commuted.play;

import dev.tonewood.commuted.design.InstrumentDesign;
import dev.tonewood.commuted.design.Touch;
import dev.tonewood.dsp.signal.Cents;
import dev.tonewood.tables.Contact;
import dev.tonewood.tables.KeyTables;
import dev.tonewood.tables.Radiation;
import dev.tonewood.tables.Residual;
import org.jspecify.annotations.Nullable;

/**
 * An instrument's tables, and where each key stands between left and right. A few neighbouring keys
 * share their tables, since the touch changes far less between them than the body's response does.
 */
final class Registers {
  private static final int KEYS_A_REGISTER = 3;

  /** A note whose side is this much stronger than its mid loses 3.4 dB in mono. */
  private static final double MOST_SIDE = 1.1;

  /** The partials that outlast the others, and so decide how much a note loses in mono. */
  private static final int LASTING_PARTIALS = 3;

  private final InstrumentDesign design;
  private final PlayedBody body;
  private final @Nullable KeyTables[] tables = new KeyTables[Voicing.KEYS];

  /** By a register's first key; 0 until it is known. */
  private final double[] sideGains = new double[Voicing.KEYS];

  Registers(InstrumentDesign design, PlayedBody body) {
    this.design = design;
    this.body = body;
  }

  /** The side signal that places a key of the compass, as a multiple of its mid signal. */
  double place(int key) {
    double compass = Math.max(1, design.highestKey() - design.lowestKey());
    return Voicing.WIDEST_PLACE
        * design.stereoWidth()
        * (1 - 2 * (key - design.lowestKey()) / compass);
  }

  /** The tables of a key of the compass, which are designed when they are first asked for. */
  KeyTables tables(int key) {
    int first = firstOf(key);
    KeyTables register = tables[first];
    if (register == null) {
      register = design(first, lastOf(key));
      tables[first] = register;
    }
    return register;
  }

  /** What the side of a key's tables is scaled by, so that its register survives mono. */
  double sideGain(int key) {
    int first = firstOf(key);
    if (sideGains[first] == 0) {
      double gain = 1;
      for (int other = first; other <= lastOf(key); other++) {
        gain = Math.min(gain, (MOST_SIDE - Math.abs(place(other))) / sideRatio(other));
      }
      sideGains[first] = gain;
    }
    return sideGains[first];
  }

  private int firstOf(int key) {
    return key - (key - design.lowestKey()) % KEYS_A_REGISTER;
  }

  private int lastOf(int key) {
    return Math.min(design.highestKey(), firstOf(key) + KEYS_A_REGISTER - 1);
  }

  private KeyTables design(int first, int last) {
    double middle = (first + last) / 2.0;
    Touch touch = design.touch();
    Contact contact =
        new Contact(
            touch.exciter(),
            touch.contactMs().geometricAt(middle) / 1000,
            touch.stiffnessExponent().at(middle));
    Residual residual =
        body.faded()
            ? Residual.faded(body.stereo(), Cents.keyHz(first))
            : Residual.whole(body.stereo());
    return new KeyTables(
        contact, touch.voicingDb().atKey(middle), residual.narrowed(sideGain(first)));
  }

  private double sideRatio(int key) {
    double side = 0;
    double mid = Double.MIN_NORMAL;
    for (int partial = 1; partial <= LASTING_PARTIALS; partial++) {
      Radiation gain = body.spectrum().at(partial * Cents.keyHz(key));
      side += Math.pow(gain.side().abs() / (partial * partial), 2);
      mid += Math.pow(gain.mid().abs() / (partial * partial), 2);
    }
    return Math.sqrt(side / mid);
  }
}
