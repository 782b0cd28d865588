package dev.tonewood.body;

import dev.tonewood.body.band.MinimumPhase;
import dev.tonewood.body.band.Slope;
import dev.tonewood.dsp.Require;
import dev.tonewood.dsp.signal.Curve;
import dev.tonewood.dsp.signal.Spectrum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A recorded body under the broad slope of the instrument that plays it. A recording is the body
 * times the knuckle, the microphone and the room, and these change slowly with frequency. So a
 * smooth minimum-phase equaliser takes them out, and leaves the modes and the fine detail. Above
 * the frequency to which the tap can be trusted, the instrument's own body takes over.
 *
 * @param amount from 0 for the recording as it is to 1 for the whole of the instrument's slope
 */
record BalancedBody(FactoredBody tap, Body own, double amount) implements Body {
  /** The two bodies' powers cross over as in a Butterworth pair of the fourth order. */
  private static final double CROSSOVER_EXPONENT = 8;

  /** Below this a tap holds mostly rumble, which gets no more gain than there is here. */
  private static final double LOWEST_RAISED_HZ = 70;

  /** Enough of any response to show its slope, and of the instrument's to stand in for a tap. */
  private static final double SLOPE_SECONDS = 0.6;

  /** The table is lengthened until it leaves -50 dB of what the equaliser and the own body add. */
  private static final double TABLE_LEAVES = 1e-5;

  private static final double MOST_ADDED_SECONDS = 0.08;

  /** A share of the power that stands for none, and has a logarithm. */
  private static final double NOTHING = 1e-12;

  @Override
  public PlayableBody playable(Structure structure, double sampleRateHz) {
    return stereo(structure, sampleRateHz).mid();
  }

  @Override
  public StereoBody stereo(Structure structure, double sampleRateHz) {
    ModalResponse balanced = response(Require.positive("sampleRateHz", sampleRateHz));
    if (structure == Structure.NONE) {
      return balanced.in(structure, balanced.plainFrames(FactoredBody.WHOLE_LEAVES));
    }
    int most = tap.headFrames(sampleRateHz) + (int) (MOST_ADDED_SECONDS * sampleRateHz);
    return balanced.in(structure, Math.min(most, balanced.headFrames(TABLE_LEAVES)));
  }

  private ModalResponse response(double rateHz) {
    ModalResponse raw = tap.responseAt(rateHz, SLOPE_SECONDS);
    List<double[]> stand = ownChannels(raw.channels().size(), rateHz);
    Curve gain = new Slope(raw.channels(), rateHz).gainTo(new Slope(stand, rateHz));
    double[] tapFilter =
        MinimumPhase.equaliser(
            hz -> Math.pow(held(gain, hz), amount) * (1 - ownShare(hz) + NOTHING), rateHz);
    double[] ownFilter =
        MinimumPhase.equaliser(
            hz -> Math.pow(held(gain, hz), amount - 1) * (ownShare(hz) + NOTHING), rateHz);
    List<double[]> channels = new ArrayList<>();
    for (double[] channel : raw.channels()) {
      double[] sum = Arrays.copyOf(Spectrum.convolve(channel, tapFilter), channel.length);
      double[] treble = Spectrum.convolve(stand.get(channels.size()), ownFilter);
      for (int n = 0; n < Math.min(sum.length, treble.length); n++) {
        sum[n] += treble[n];
      }
      channels.add(sum);
    }
    return new ModalResponse(rateHz, channels, raw.poles(), raw.image());
  }

  // The gain is not measured where the tap cannot be trusted, but held.
  private double held(Curve gain, double hz) {
    double wanted = gain.geometricAt(Math.min(hz, tap.trustedHz()));
    return hz < LOWEST_RAISED_HZ ? Math.min(wanted, gain.geometricAt(LOWEST_RAISED_HZ)) : wanted;
  }

  private double ownShare(double hz) {
    return amount * (1 - 1 / (1 + Math.pow(hz / tap.trustedHz(), CROSSOVER_EXPONENT)));
  }

  private List<double[]> ownChannels(int count, double rateHz) {
    int frames = (int) (SLOPE_SECONDS * rateHz);
    StereoBody body = own.stereo(Structure.SERIES, rateHz);
    double[] mid = Structures.impulseResponse(body.mid(), frames);
    if (count == 1) {
      return List.of(mid);
    }
    double[] side = Structures.sideResponse(body, frames);
    return List.of(
        IntStream.range(0, frames).mapToDouble(n -> mid[n] + side[n]).toArray(),
        IntStream.range(0, frames).mapToDouble(n -> mid[n] - side[n]).toArray());
  }
}
