package dev.tonewood.body;

import dev.tonewood.body.fit.Energy;
import dev.tonewood.body.fit.FitTarget;
import dev.tonewood.body.fit.LinearSystems;
import dev.tonewood.body.fit.Pole;
import dev.tonewood.body.series.SeriesDesign;
import dev.tonewood.body.series.SeriesResonators;
import dev.tonewood.dsp.Mode;
import dev.tonewood.dsp.Section;
import dev.tonewood.dsp.modal.ImpulseInvariance;
import dev.tonewood.dsp.modal.PartialFractions;
import java.util.Arrays;
import java.util.List;

/** Builds each {@link Structure} from one response and one set of poles. */
record Structures(FitTarget target, List<Pole> poles) {

  /** The body in mono, with a table of the given length. */
  PlayableBody playable(Structure structure, int frames) {
    return switch (structure) {
      case SERIES -> series(SeriesDesign.of(target, poles, frames));
      case PARALLEL -> parallel(frames);
      case PARALLEL_COMMUTED -> commuted(parallel(frames));
      case NONE -> body(Arrays.copyOf(target.response(), frames), 1, List.of(), false);
    };
  }

  /** The energy by which a body's impulse response misses the target's. */
  double error(PlayableBody body) {
    double[] heard = body.duplicatesString() ? ringing(body.modes()) : driven(body);
    for (int n = 0; n < body.table().length; n++) {
      heard[n] += body.directGain() * body.table()[n];
    }
    return Energy.between(target.response(), heard);
  }

  static PlayableBody series(double[] table, SeriesResonators resonators, double rateHz) {
    if (resonators.sections().isEmpty()) {
      return new PlayableBody(rateHz, table, 1, List.of(), List.of(), false);
    }
    PartialFractions bank = PartialFractions.of(resonators.sections());
    return new PlayableBody(rateHz, table, bank.directGain(), bank.modes(rateHz), List.of(), false);
  }

  private PlayableBody series(SeriesDesign design) {
    return series(design.table(), design.resonators(), target.rateHz());
  }

  // The modes are fitted where the table ends, since the table makes up any error before that.
  private PlayableBody parallel(int frames) {
    List<Mode> modes = target.fit(poles, frames).modes(target.rateHz());
    double[] table = ImpulseInvariance.response(modes, target.rateHz(), frames);
    Arrays.setAll(table, n -> target.response()[n] - table[n]);
    return body(table, 1, modes, !modes.isEmpty());
  }

  // Both the bank and the path around it get the gains that leave the least error.
  private PlayableBody commuted(PlayableBody parallel) {
    double[] gains =
        LinearSystems.bestWeights(List.of(parallel.table(), driven(parallel)), target.response());
    List<Mode> scaled =
        parallel.modes().stream()
            .map(
                mode ->
                    mode.withGain(
                        Math.abs(gains[1]) * mode.gain(),
                        mode.phaseRadians() + (gains[1] < 0 ? Math.PI : 0)))
            .toList();
    return body(parallel.table(), gains[0], scaled, false);
  }

  private double[] ringing(List<Mode> modes) {
    return ImpulseInvariance.response(modes, target.rateHz(), target.response().length);
  }

  private double[] driven(PlayableBody body) {
    List<List<Section>> bank =
        body.modes().stream()
            .map(m -> List.of(ImpulseInvariance.section(m, target.rateHz())))
            .toList();
    return Section.parallel(bank, Arrays.copyOf(body.table(), target.response().length));
  }

  private PlayableBody body(double[] table, double directGain, List<Mode> modes, boolean twice) {
    return new PlayableBody(target.rateHz(), table, directGain, modes, List.of(), twice);
  }
}
