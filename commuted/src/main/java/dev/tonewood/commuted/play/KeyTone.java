package dev.tonewood.commuted.play;

import dev.tonewood.commuted.design.Touch;
import dev.tonewood.dsp.Section;
import dev.tonewood.dsp.signal.Decibels;
import dev.tonewood.dsp.signal.Shelves;
import dev.tonewood.dsp.signal.Signals;
import dev.tonewood.tables.ExcitationTable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One key's excitation tables: the body's residual, equalised, under each layer's pulse. */
final class KeyTone {
  /** Time for the lowest shelves to ring out after the residual ends. */
  private static final double SETTLING_SECONDS = 0.02;

  /** A residual that ends sooner is still at full strength, so the shelves need longer. */
  private static final double SHORTEST_SECONDS = 0.08;

  private final Shelves voicing;
  private final double[] residual;
  private final double sampleRateHz;
  private final double[][] pulses = new double[Voicing.LAYERS][];
  private final float[] @Nullable [] tables = new float[Voicing.LAYERS][];
  private final boolean sameAtAllVelocities;
  private double @Nullable [] voiced;

  KeyTone(Touch touch, int key, double[] residual, double sampleRateHz) {
    this.residual = residual;
    this.sampleRateHz = sampleRateHz;
    voicing = new Shelves(touch.voicingDb().atKey(key), sampleRateHz);
    double contactSeconds = touch.contactMs().geometricAt(key) / 1000;
    double exponent = touch.stiffnessExponent().at(key);
    sameAtAllVelocities = exponent == 1;
    for (int layer = 0; layer < pulses.length; layer++) {
      double speed = Voicing.speed(Voicing.layerVelocity(layer));
      pulses[layer] = touch.exciter().pulse(contactSeconds, exponent, speed, sampleRateHz);
    }
  }

  double sampleRateHz() {
    return sampleRateHz;
  }

  /** The transform of a layer's pulse, as {re, im}. */
  double[] pulseAt(int layer, double frequencyHz) {
    return Signals.transformAt(pulses[layer], frequencyHz / sampleRateHz);
  }

  double voicingGainAt(double frequencyHz) {
    return Decibels.toGain(voicing.dbAt(frequencyHz));
  }

  /** The gain of the pulse and the voicing together. */
  double gainAt(int layer, double frequencyHz) {
    double[] pulse = pulseAt(layer, frequencyHz);
    return voicingGainAt(frequencyHz) * Math.sqrt(pulse[0] * pulse[0] + pulse[1] * pulse[1]);
  }

  float[] table(int layer) {
    int kept = sameAtAllVelocities ? 0 : layer;
    float[] table = tables[kept];
    if (table == null) {
      table = ExcitationTable.of(voiced(), pulses[kept], voiced().length + pulses[0].length - 1);
      tables[kept] = table;
    }
    return table;
  }

  /** The softest layer's is the longest. */
  double[] pulse(int layer) {
    return pulses[layer];
  }

  double[] voiced() {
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
