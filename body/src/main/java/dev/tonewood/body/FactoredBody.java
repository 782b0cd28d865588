package dev.tonewood.body;

import dev.tonewood.body.fit.ModeRange;
import dev.tonewood.body.fit.Pole;
import dev.tonewood.dsp.Mode;
import dev.tonewood.dsp.Require;
import dev.tonewood.dsp.Section;
import dev.tonewood.dsp.signal.Resampler;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A body as a short table and resonators in series. The table, padded with zeros and passed through
 * the sections, gives back the recording from its onset on.
 */
public final class FactoredBody implements Body {
  /** Without resonators the table is the whole response: all but its last 60 dB of energy. */
  static final double WHOLE_LEAVES = 1e-6;

  /** Resampling smears the end of the table over a few frames. */
  private static final int SMEARED_FRAMES = 8;

  private final double sampleRateHz;
  private final SeriesChannel heard;
  private final @Nullable SeriesChannel other;
  private final List<Mode> modes;
  private final StereoImage image;
  private final Provenance provenance;
  private final double[] response;

  /**
   * The other channel is that of a stereo recording. The response is the recorded one where it is
   * at hand, and otherwise the rebuilt one.
   */
  FactoredBody(
      double sampleRateHz,
      SeriesChannel heard,
      @Nullable SeriesChannel other,
      List<Mode> modes,
      StereoImage image,
      Provenance provenance,
      double[] response) {
    this.sampleRateHz = sampleRateHz;
    this.heard = heard;
    this.other = other;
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
    return heard.resonators().sections();
  }

  /** A copy of the table. Its values are exact as 32-bit floats. */
  public double[] table() {
    return heard.table().clone();
  }

  /** The energy of the error after the resonators, against that of the whole response. */
  public double errorDb() {
    return provenance.errorDb();
  }

  /** {@link #plainFrames} over the length of the table. */
  public double shortening() {
    return (double) plainFrames() / heard.table().length;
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

  /** What was done to the recording that is no fault of it, such as averaging, a phrase each. */
  public List<String> notes() {
    return provenance.notes();
  }

  /** The frequency above which this body is more noise or error than instrument. */
  public double trustedHz() {
    return provenance.trustedHz();
  }

  /**
   * {@inheritDoc} At another rate the model's response is resampled and the table is solved again,
   * so that the resonators stay in tune and the gain as a filter stays the same. Of a stereo
   * recording it is the mean of both channels.
   */
  @Override
  public PlayableBody playable(Structure structure, double outputRateHz) {
    return stereo(structure, outputRateHz).mid();
  }

  @Override
  public StereoBody stereo(Structure structure, double outputRateHz) {
    Require.positive("sampleRateHz", outputRateHz);
    if (other == null && structure == Structure.SERIES && outputRateHz == sampleRateHz) {
      PlayableBody stored = Structures.series(table(), heard.resonators(), sampleRateHz);
      return new StereoBody(image.widen(stored), new double[0]);
    }
    if (structure != Structure.NONE) {
      return responseAt(outputRateHz, 0).in(structure, headFrames(outputRateHz));
    }
    ModalResponse whole =
        other == null
            ? new ModalResponse(outputRateHz, List.of(at(outputRateHz, response)), List.of(), image)
            : responseAt(outputRateHz, 0);
    double share = Math.min(WHOLE_LEAVES, Math.pow(10, errorDb() / 10));
    return whole.in(structure, whole.plainFrames(share));
  }

  @Override
  public Body balancedFor(Body own, double amount) {
    if (!(amount >= 0 && amount <= 1)) {
      throw new IllegalArgumentException("the body's balance must be from 0 to 1, not " + amount);
    }
    return amount == 0 ? this : new BalancedBody(this, own, amount);
  }

  /** Each channel of the recording as a mono body, left first. */
  public List<Body> eachChannel() {
    List<Body> bodies = new ArrayList<>(List.of(alone(heard)));
    if (other != null) {
      bodies.add(channel() == 0 ? 1 : 0, alone(other));
    }
    return List.copyOf(bodies);
  }

  private Body alone(SeriesChannel one) {
    double[] rebuilt = one.response(response.length);
    return new FactoredBody(sampleRateHz, one, null, modes, StereoImage.MONO, provenance, rebuilt);
  }

  /** The model's response at a rate, for as long as the recording's or else for so many seconds. */
  ModalResponse responseAt(double outputRateHz, double leastSeconds) {
    int frames = Math.max(response.length, (int) (leastSeconds * sampleRateHz));
    List<double[]> channels = new ArrayList<>(List.of(at(outputRateHz, heard.response(frames))));
    if (other != null) {
      channels.add(channel() == 0 ? 1 : 0, at(outputRateHz, other.response(frames)));
    }
    return new ModalResponse(outputRateHz, channels, polesAt(outputRateHz), image);
  }

  /** The frames at a rate after which only the modes sound. */
  int headFrames(double outputRateHz) {
    int frames = Math.max(heard.table().length, other == null ? 0 : other.table().length);
    return (int) (frames * outputRateHz / sampleRateHz) + SMEARED_FRAMES;
  }

  @Nullable SeriesChannel other() {
    return other;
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
    return heard.resonators().poles().stream()
        .map(pole -> pole.toMode(sampleRateHz))
        .filter(mode -> mode.frequencyHz() < ModeRange.HIGHEST_SHARE * outputRateHz)
        .map(mode -> Pole.of(mode, outputRateHz))
        .toList();
  }
}
