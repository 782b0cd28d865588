package dev.tonewood.body;

import dev.tonewood.body.fit.Energy;
import dev.tonewood.body.fit.FitTarget;
import dev.tonewood.body.fit.ModeRange;
import dev.tonewood.body.fit.Pole;
import dev.tonewood.body.series.SeriesResonators;
import dev.tonewood.dsp.Mode;
import dev.tonewood.dsp.Require;
import dev.tonewood.dsp.Section;
import dev.tonewood.dsp.signal.Resampler;
import java.util.Arrays;
import java.util.List;

/**
 * A body as a short table and resonators in series. The table, padded with zeros and passed through
 * the sections, gives back the recording from its onset on.
 */
public final class FactoredBody implements Body {
  /** Without resonators the table is the whole response: all but its last 60 dB of energy. */
  private static final double WHOLE_LEAVES = 1e-6;

  /** Resampling smears the end of the table over a few frames. */
  private static final int SMEARED_FRAMES = 8;

  /** A response that was rebuilt from the table has an exact model, and is fitted this closely. */
  private static final double REBUILT_ERROR = 1e-7;

  private final double sampleRateHz;
  private final double[] table;
  private final SeriesResonators resonators;
  private final List<Mode> modes;
  private final StereoImage image;
  private final Provenance provenance;
  private final double[] response;

  /** The response is the recorded one where it is at hand, and otherwise the rebuilt one. */
  FactoredBody(
      double sampleRateHz,
      double[] table,
      SeriesResonators resonators,
      List<Mode> modes,
      StereoImage image,
      Provenance provenance,
      double[] response) {
    this.sampleRateHz = sampleRateHz;
    this.table = table;
    this.resonators = resonators;
    this.modes = List.copyOf(modes);
    this.image = image;
    this.provenance = provenance;
    this.response = response;
  }

  /** The rate of the recording, the table and the sections. */
  public double sampleRateHz() {
    return sampleRateHz;
  }

  /** The channel of the recording, from 0. */
  public int channel() {
    return provenance.channel();
  }

  /** The frame of the recording at which the model starts. */
  public int onset() {
    return provenance.onset();
  }

  /**
   * The body's modes by rising frequency, with the amplitude and phase that each has at the onset.
   */
  public List<Mode> modes() {
    return modes;
  }

  /**
   * The resonators: one for each mode, in the same order, and then any corrections. A correction is
   * no mode of the body. It follows a drift, or the faster decay of a strong mode while it is loud.
   */
  public List<Section> sections() {
    return resonators.sections();
  }

  /** A copy of the table. Its values are exact as 32-bit floats. */
  public double[] table() {
    return table.clone();
  }

  /** The energy of the error after the resonators, against that of the whole response. */
  public double errorDb() {
    return provenance.errorDb();
  }

  /** {@link #plainFrames} over the length of the table. */
  public double shortening() {
    return (double) plainFrames() / table.length;
  }

  /** Whether the table is enough shorter to repay the resonators. If not, a warning says so. */
  public boolean gains() {
    return shortening() >= Findings.LEAST_USEFUL_SHORTENING;
  }

  /** How long the response itself must be for the same error. */
  public int plainFrames() {
    return provenance.plainFrames();
  }

  /** What the user should know of the recording and its factoring, a phrase each. */
  public List<String> warnings() {
    return provenance.warnings();
  }

  /**
   * {@inheritDoc} At another rate the model's response is resampled and the table is solved again,
   * so that the resonators stay in tune and the gain as a filter stays the same.
   */
  @Override
  public PlayableBody playable(Structure structure, double outputRateHz) {
    Require.positive("sampleRateHz", outputRateHz);
    if (structure == Structure.SERIES && outputRateHz == sampleRateHz) {
      return image.widen(Structures.series(table(), resonators, sampleRateHz));
    }
    boolean plain = structure == Structure.NONE;
    double[] source = at(outputRateHz, plain ? response : resonators.play(table, response.length));
    double energy = Energy.of(source);
    double error = REBUILT_ERROR * energy;
    int frames =
        plain
            ? Energy.framesLeaving(
                source, Math.min(WHOLE_LEAVES, Math.pow(10, errorDb() / 10)) * energy)
            : (int) (table.length * outputRateHz / sampleRateHz) + SMEARED_FRAMES;
    Structures structures =
        new Structures(FitTarget.of(source, outputRateHz, error, error), polesAt(outputRateHz));
    return image.widen(structures.playable(structure, Math.min(frames, source.length)));
  }

  StereoImage image() {
    return image;
  }

  int responseFrames() {
    return response.length;
  }

  private double[] at(double outputRateHz, double[] signal) {
    if (outputRateHz == sampleRateHz) {
      return signal;
    }
    double[] padded = Arrays.copyOf(signal, signal.length + (int) (sampleRateHz / outputRateHz));
    double[] resampled = Resampler.resample(padded, sampleRateHz, outputRateHz);
    return Arrays.stream(resampled).map(x -> x * sampleRateHz / outputRateHz).toArray();
  }

  private List<Pole> polesAt(double outputRateHz) {
    return resonators.poles().stream()
        .map(pole -> pole.toMode(sampleRateHz))
        .filter(mode -> mode.frequencyHz() < ModeRange.HIGHEST_SHARE * outputRateHz)
        .map(mode -> Pole.of(mode, outputRateHz))
        .toList();
  }
}
