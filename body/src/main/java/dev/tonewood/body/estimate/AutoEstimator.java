package dev.tonewood.body.estimate;

import dev.tonewood.body.fit.FitTarget;
import dev.tonewood.body.fit.ModeSearch;
import dev.tonewood.body.fit.PoleSet;
import dev.tonewood.dsp.Mode;
import java.util.ArrayList;
import java.util.List;

/** Starts from late-response analysis and linear prediction, and refines all modes together. */
public final class AutoEstimator implements ModeEstimator {

  @Override
  public List<Mode> measure(double[] response, double rateHz) {
    List<Mode> modes = new ArrayList<>(new LateEstimator().measure(response, rateHz));
    modes.addAll(new LpcEstimator().measure(response, rateHz));
    return modes;
  }

  @Override
  public PoleSet choose(FitTarget target, List<Mode> measured, int mostModes) {
    return ModeSearch.refine(target, measured, mostModes);
  }
}
