package dev.tonewood.body;

import dev.tonewood.dsp.Mode;
import dev.tonewood.dsp.modal.ImpulseInvariance;
import dev.tonewood.dsp.signal.Spectrum;
import java.util.Arrays;
import java.util.List;

/** Plays a body as the engine does, with a unit impulse for a string. */
final class Hearing {
  private Hearing() {}

  static double[] impulseResponse(PlayableBody body, double seconds) {
    double[] heard = ring(body, body.modes(), seconds);
    for (int n = 0; n < Math.min(heard.length, body.table().length); n++) {
      heard[n] += body.directGain() * body.table()[n];
    }
    return heard;
  }

  /** The left channel for a sign of 1, and the right for -1. */
  static double[] channel(StereoBody body, int sign, double seconds) {
    PlayableBody mid = body.mid();
    double[] heard = impulseResponse(mid, seconds);
    double[] side = ring(mid, mid.sideModes(), seconds);
    double[] table = Arrays.copyOf(body.sideTable(), heard.length);
    Arrays.setAll(heard, n -> heard[n] + sign * (side[n] + mid.directGain() * table[n]));
    return heard;
  }

  static double[] ring(PlayableBody body, List<Mode> modes, double seconds) {
    double rateHz = body.sampleRateHz();
    double[] drive = body.duplicatesString() ? new double[] {1} : body.table();
    int frames = (int) (seconds * rateHz);
    double[] ring = ImpulseInvariance.response(modes, rateHz, frames);
    return Arrays.copyOf(Spectrum.convolve(drive, ring), frames);
  }
}
