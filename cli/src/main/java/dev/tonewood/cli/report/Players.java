package dev.tonewood.cli.report;

import dev.tonewood.dsp.audio.SampleFormat;
import dev.tonewood.dsp.audio.WavWriter;
import dev.tonewood.dsp.signal.Resampler;
import java.util.Arrays;
import java.util.List;

/**
 * Makes audio players, each with its sound embedded as 16-bit WAV. They share one gain, so that an
 * error is heard at its true level beside the sound that it belongs to.
 *
 * @param sampleRateHz the rate of the sounds
 * @param gain what every sound is multiplied by
 */
public record Players(double sampleRateHz, double gain) {
  private static final double PEAK = 0.9;
  private static final int LOWEST_RATE_HZ = 8_000;
  private static final int HIGHEST_RATE_HZ = 48_000;

  /** Players on which the loudest of these sounds peaks just under full scale. */
  public static Players fitting(double sampleRateHz, List<double[]> sounds) {
    double peak = sounds.stream().flatMapToDouble(Arrays::stream).map(Math::abs).max().orElse(0);
    return new Players(sampleRateHz, peak > 0 ? PEAK / peak : 1);
  }

  /** A labelled player of a mono sound, at a rate that every browser plays. */
  public Html player(String label, double[] sound) {
    double divisor = Math.ceil(sampleRateHz / HIGHEST_RATE_HZ);
    int rateHz = (int) Math.max(LOWEST_RATE_HZ, sampleRateHz / divisor);
    double[] samples = Resampler.resample(sound, sampleRateHz, rateHz);
    Arrays.setAll(samples, n -> gain * samples[n]);
    String source = Html.dataUri("audio/wav", WavWriter.toBytes(rateHz, SampleFormat.S16, samples));
    Html audio =
        new Html(
            "<audio controls aria-label=\""
                + Html.escape(label)
                + "\" src=\""
                + source
                + "\"></audio>");
    return Html.wrap("figure", "player", List.of(Html.element("figcaption", label), audio));
  }
}
