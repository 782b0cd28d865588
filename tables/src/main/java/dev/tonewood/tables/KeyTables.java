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
  private static final double FADE_SECONDS = 0.01;
  private static final float[] NO_TABLE = {};

  private final Shelves voicing;
  private final double sampleRateHz;
  private final int frames;
  private final double[][] pulses = new double[Layers.COUNT][];
  private final boolean sameAtAllVelocities;
  private final Half mid;
  private final Half side;

  /** {@code voicingDb} is the key's equaliser, over frequency in Hz. */
  public KeyTables(Contact contact, Curve voicingDb, Residual residual) {
    sampleRateHz = residual.sampleRateHz();
    frames = residual.frames();
    mid = new Half(residual.mid());
    side = new Half(residual.side());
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

  /** One layer's table. All of a key's tables have one length. */
  public float[] table(int layer) {
    return mid.table(layer);
  }

  /** Its side, which is empty for a mono body. */
  public float[] sideTable(int layer) {
    return side.table(layer);
  }

  /** One factor of a layer's table. The softest layer's is the longest. */
  public double[] pulse(int layer) {
    return pulses[layer];
  }

  /** The factor that all of the tables share: the residual, equalised. */
  public double[] voiced() {
    return mid.voiced();
  }

  /** Its side, which is empty for a mono body. */
  public double[] voicedSide() {
    return side.voiced();
  }

  /** Frees {@link #voiced} and its side, which are made again if they are asked for. */
  public void dropVoiced() {
    mid.voiced = null;
    side.voiced = null;
  }

  /** The mid or the side. */
  private final class Half {
    private final double[] residual;
    private final float[] @Nullable [] tables = new float[Layers.COUNT][];
    private double @Nullable [] voiced;

    Half(double[] residual) {
      this.residual = residual;
    }

    float[] table(int layer) {
      int kept = sameAtAllVelocities ? 0 : layer;
      float[] table = residual.length == 0 ? NO_TABLE : tables[kept];
      if (table == null) {
        table = ExcitationTable.of(voiced(), pulses[kept], frames + pulses[0].length - 1);
        tables[kept] = table;
      }
      return table;
    }

    double[] voiced() {
      if (residual.length == 0) {
        return residual;
      }
      if (voiced == null) {
        double[] equalised = Section.cascade(voicing.sections(), Arrays.copyOf(residual, frames));
        // A loop would hold an offset for as long as its note.
        voiced =
            Signals.withZeroSum(Signals.fadedOut(equalised, (int) (FADE_SECONDS * sampleRateHz)));
      }
      return voiced;
    }
  }
}
