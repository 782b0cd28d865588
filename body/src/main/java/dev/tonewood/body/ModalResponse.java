package dev.tonewood.body;

import dev.tonewood.body.fit.Energy;
import dev.tonewood.body.fit.FitTarget;
import dev.tonewood.body.fit.Pole;
import dev.tonewood.dsp.Mode;
import java.util.Arrays;
import java.util.List;

/**
 * A body's impulse response at the rate at which it is to play: a head, and then known poles alone.
 *
 * @param channels one, or left and right
 * @param image the place of each mode, where there is only one channel
 */
record ModalResponse(double rateHz, List<double[]> channels, List<Pole> poles, StereoImage image) {
  /** Such a response has an exact model, and is fitted this closely. */
  private static final double EXACT = 1e-7;

  /** The response of one microphone, or the mean of two. */
  double[] mid() {
    return channels.size() == 1 ? channels.get(0) : mixed(1);
  }

  /** How long the head must be for the poles to leave no more than a share of the energy. */
  int headFrames(double share) {
    int frames = 1;
    for (double[] channel : channels) {
      double error = share * Energy.of(channel);
      frames = Math.max(frames, FitTarget.of(channel, rateHz, error, error).headFrames(poles));
    }
    return frames;
  }

  /** How long a table must be to leave no more than a share of the energy, with no poles. */
  int plainFrames(double share) {
    return new ModalResponse(rateHz, channels, List.of(), image).headFrames(share);
  }

  /** The response in a structure, with tables of the given length. */
  StereoBody in(Structure structure, int tableFrames) {
    int frames = Math.min(tableFrames, channels.get(0).length);
    Structures structures = new Structures(exactly(mid()), poles);
    if (channels.size() == 1) {
      return new StereoBody(image.widen(structures.playable(structure, frames)), new double[0]);
    }
    StereoImage fitted =
        StereoImage.of(tail(0, frames), tail(1, frames), StereoImage.WIDEST_WITH_TABLE);
    PlayableBody mid = fitted.widen(structures.playable(structure, frames));
    // The inexact structure has the tables of the parallel one.
    PlayableBody exact =
        structure == Structure.PARALLEL_COMMUTED
            ? fitted.widen(structures.playable(Structure.PARALLEL, frames))
            : mid;
    double[] side = mixed(-1);
    double[] table = Structures.ringing(exact, exact.sideModes(), frames);
    Arrays.setAll(table, n -> (side[n] - table[n]) / exact.directGain());
    return new StereoBody(mid, table);
  }

  private List<Mode> tail(int channel, int start) {
    return exactly(channels.get(channel)).fit(poles, start).modes(rateHz);
  }

  private FitTarget exactly(double[] response) {
    double error = EXACT * Energy.of(response);
    return FitTarget.of(response, rateHz, error, error);
  }

  private double[] mixed(int sign) {
    double[] mixed = new double[channels.get(0).length];
    Arrays.setAll(mixed, n -> (channels.get(0)[n] + sign * channels.get(1)[n]) / 2);
    return mixed;
  }
}
