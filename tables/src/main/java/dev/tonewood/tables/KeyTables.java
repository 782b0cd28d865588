package dev.tonewood.tables;

import dev.tonewood.dsp.Section;
import dev.tonewood.dsp.signal.Curve;
import dev.tonewood.dsp.signal.Decibels;
import dev.tonewood.dsp.signal.Shelves;
import dev.tonewood.dsp.signal.Signals;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One key's excitation tables: the body's residual, equalised, under each layer's pulse. Each is
 * made when it is first asked for.
 */
public final class KeyTables {
  /** Time for the lowest shelves to ring out after the residual ends. */
  private static final double SETTLING_SECONDS = 0.02;

  /** A residual that ends sooner is still at full strength, so the shelves need longer. */
  private static final double SHORTEST_SECONDS = 0.08;

  private final Shelves voicing;
  private final double[] residual;
  private final double sampleRateHz;
  private final double[][] pulses = new double[Layers.COUNT][];
  private final float[] @Nullable [] tables = new float[Layers.COUNT][];
  private final boolean sameAtAllVelocities;
  private double @Nullable [] voiced;

  /** {@code voicingDb} is the key's equaliser, over frequency in Hz. */
  public KeyTables(Contact contact, Curve voicingDb, double[] residual, double sampleRateHz) {
    this.residual = residual;
    this.sampleRateHz = sampleRateHz;
    voicing = new Shelves(voicingDb, sampleRateHz);
    sameAtAllVelocities = contact.isLinear();
    for (int layer = 0; layer < pulses.length; layer++) {
      pulses[layer] = contact.pulse(layer, sampleRateHz);
    }
  }

  public double sampleRateHz() {
    return sampleRateHz;
  }

  /** The transform of a layer's pulse, as {re, im}. */
  public double[] pulseAt(int layer, double frequencyHz) {
    return Signals.transformAt(pulses[layer], frequencyHz / sampleRateHz);
  }

  /** The equaliser's gain. */
  public double voicingGainAt(double frequencyHz) {
    return Decibels.toGain(voicing.dbAt(frequencyHz));
  }

  /** The gain of the pulse and the equaliser together. */
  public double gainAt(int layer, double frequencyHz) {
    double[] pulse = pulseAt(layer, frequencyHz);
    return voicingGainAt(frequencyHz) * Math.sqrt(pulse[0] * pulse[0] + pulse[1] * pulse[1]);
  }

  /** One layer's table. All of a key's layers have one length. */
  public float[] table(int layer) {
    int kept = sameAtAllVelocities ? 0 : layer;
    float[] table = tables[kept];
    if (table == null) {
      table = ExcitationTable.of(voiced(), pulses[kept], voiced().length + pulses[0].length - 1);
      tables[kept] = table;
    }
    return table;
  }

  /** One factor of a layer's table. The softest layer's is the longest. */
  public double[] pulse(int layer) {
    return pulses[layer];
  }

  /** The factor that all of the tables share: the residual, equalised. */
  public double[] voiced() {
    if (voiced == null) {
      int settling = (int) (SETTLING_SECONDS * sampleRateHz);
      double[] padded =
          Arrays.copyOf(
              residual,
              Math.max(residual.length + settling, (int) (SHORTEST_SECONDS * sampleRateHz)));
      voiced = Signals.fadedOut(Section.cascade(voicing.sections(), padded), settling / 2);
      // A loop would hold an offset for as long as its note.
      voiced = Signals.withZeroSum(voiced);
    }
    return voiced;
  }
}
