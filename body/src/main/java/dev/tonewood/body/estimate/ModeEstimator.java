package dev.tonewood.body.estimate;

import dev.tonewood.body.fit.FitTarget;
import dev.tonewood.body.fit.ModeSearch;
import dev.tonewood.body.fit.PoleSet;
import dev.tonewood.dsp.Mode;
import java.util.List;

/** A way to measure the frequencies and bandwidths of a response's least damped modes. */
public interface ModeEstimator {

  /** Every mode that it sees, at unit gain. There may be far more than are worth keeping. */
  List<Mode> measure(double[] response, double rateHz);

  /** The poles, from among the measured modes, that shorten the table most. */
  default PoleSet choose(FitTarget target, List<Mode> measured, int mostModes) {
    return ModeSearch.choose(target, measured, mostModes);
  }
}
