package dev.tonewood.body;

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

  /** The first frames of a body's impulse response, in mono. */
  static double[] impulseResponse(PlayableBody body, int frames) {
    return withTable(ringing(body, body.modes(), frames), body.table(), body.directGain());
  }

  /** The same for half the difference of left and right. */
  static double[] sideResponse(StereoBody body, int frames) {
    PlayableBody mid = body.mid();
    return withTable(ringing(mid, mid.sideModes(), frames), body.sideTable(), mid.directGain());
  }

  /** What an impulse draws from the given modes, in the place of a body's own. */
  static double[] ringing(PlayableBody body, List<Mode> modes, int frames) {
    return body.duplicatesString()
        ? ImpulseInvariance.response(modes, body.sampleRateHz(), frames)
        : driven(body, modes, frames);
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
        LinearSystems.bestWeights(
            List.of(parallel.table(), driven(parallel, parallel.modes(), target.response().length)),
            target.response());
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

  private static double[] driven(PlayableBody body, List<Mode> modes, int frames) {
    List<List<Section>> bank =
        modes.stream()
            .map(m -> List.of(ImpulseInvariance.section(m, body.sampleRateHz())))
            .toList();
    return Section.parallel(bank, Arrays.copyOf(body.table(), frames));
  }

  private static double[] withTable(double[] heard, double[] table, double gain) {
    for (int n = 0; n < Math.min(heard.length, table.length); n++) {
      heard[n] += gain * table[n];
    }
    return heard;
  }

  private PlayableBody body(double[] table, double directGain, List<Mode> modes, boolean twice) {
    return new PlayableBody(target.rateHz(), table, directGain, modes, List.of(), twice);
  }
}
