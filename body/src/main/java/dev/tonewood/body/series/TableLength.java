package dev.tonewood.body.series;

import dev.tonewood.body.fit.FitTarget;
import dev.tonewood.body.fit.Pole;
import java.util.List;

/**
 * How long a table is, and how it hands over to the modes.
 *
 * @param fadeFrames over how many of its last frames the response gives way to the modes. A sudden
 *     change is a click, which can be louder than all the treble of a soft tap.
 */
public record TableLength(int frames, int fadeFrames) {

  /** The response's head, and then the given poles at their best gains. */
  public double[] model(FitTarget target, List<Pole> poles) {
    double[] response = target.response();
    int start = Math.max(0, frames - fadeFrames);
    double[] model = new double[response.length];
    double[] gains = target.fit(poles, start).gains();
    for (int k = 0; k < poles.size(); k++) {
      poles.get(k).addTo(model, start, gains[2 * k], gains[2 * k + 1]);
    }
    for (int n = 0; n < frames; n++) {
      double kept =
          n < start ? 1 : (1 + Math.cos(Math.PI * (n - start + 0.5) / (frames - start))) / 2;
      model[n] += kept * (response[n] - model[n]);
    }
    return model;
  }

  /** What a table of this length is solved for. */
  public FitTarget aim(FitTarget target, List<Pole> poles) {
    return fadeFrames == 0 ? target : target.withResponse(model(target, poles));
  }
}
