package dev.tonewood.body;

import dev.tonewood.body.band.TrustedRange;
import dev.tonewood.body.fit.Pole;
import dev.tonewood.body.fit.PoleSet;
import dev.tonewood.body.prepare.Prepared;
import dev.tonewood.body.series.ErrorLimits;
import dev.tonewood.body.series.SeriesDesign;
import dev.tonewood.body.series.TableLength;
import dev.tonewood.dsp.Mode;
import dev.tonewood.dsp.modal.GainFit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A response's shortest series design on given poles, and the body that it makes.
 *
 * @param used the poles that the design has: none, if they did not shorten the table
 * @param head the least length that any table could have with them
 * @param plain the length of a table without them
 */
record SeriesFactoring(
    Budget budget, PoleSet used, TableLength head, TableLength plain, SeriesDesign design) {

  /** Levels are fitted over this long, which tells apart modes 2 Hz from each other. */
  private static final double LEVEL_SECONDS = 0.5;

  static SeriesFactoring of(Budget budget, PoleSet found) {
    ErrorLimits limits = budget.limits();
    // A correction alone is not worth a resonator.
    List<Pole> poles = found.modes().isEmpty() ? List.of() : found.all();
    TableLength plain = limits.head(List.of());
    TableLength head = limits.head(poles);
    SeriesDesign design = limits.series(poles, head, plain);
    return design.resonators().sections().isEmpty()
        ? new SeriesFactoring(budget, PoleSet.NONE, plain, plain, design)
        : new SeriesFactoring(budget, found, head, plain, design);
  }

  /** The body, with the other channel of a stereo recording solved on the same poles. */
  FactoredBody body(BodyResponse response, PoleSet found) {
    double[] samples = budget.target().response();
    Prepared other = response.recording().other();
    SeriesChannel second = null;
    StereoImage image = StereoImage.MONO;
    if (other != null) {
      second = SeriesChannel.of(of(budget.forAnother(other), used).design);
      boolean left = response.channel() == 0;
      image =
          StereoImage.of(
              modesIn(left ? samples : other.samples()),
              modesIn(left ? other.samples() : samples),
              StereoImage.WIDEST);
    }
    return new FactoredBody(
        response.sampleRateHz(),
        SeriesChannel.of(design),
        second,
        modesIn(samples),
        image,
        provenance(response, found),
        samples);
  }

  /** The amplitude and phase that each pole has at the onset of a signal. */
  List<Mode> polesIn(double[] signal) {
    double rateHz = budget.target().rateHz();
    List<Mode> all = used.all().stream().map(pole -> pole.toMode(rateHz)).toList();
    // A table that is longer for a weak octave's sake may outlast a broad mode.
    int modal = Math.min(design.table().length, budget.target().headFrames(used.all()));
    int from = Math.max(0, Math.min(modal, signal.length - 2 * all.size()));
    int to = (int) Math.min(signal.length, from + LEVEL_SECONDS * rateHz);
    return GainFit.COMPLEX_RESIDUES.toImpulseResponse(all, Arrays.copyOf(signal, to), from, rateHz);
  }

  // The corrections are fitted too, so that the modes do not take up their share.
  private List<Mode> modesIn(double[] signal) {
    return polesIn(signal).subList(0, used.modes().size());
  }

  private Provenance provenance(BodyResponse response, PoleSet found) {
    double rateHz = response.sampleRateHz();
    double reachedDb = budget.errorDb(design.error());
    List<String> warnings = new ArrayList<>(response.warnings());
    Findings.strings(found.modes(), rateHz).ifPresent(warnings::add);
    Findings.noise(budget, reachedDb).ifPresent(warnings::add);
    Findings.noGain((double) plain.frames() / design.table().length).ifPresent(warnings::add);
    Prepared heard = response.recording().heard();
    double trustedHz = TrustedRange.aboveNoiseHz(heard.samples(), rateHz, heard.noiseFloor());
    if (budget.weighting() == Weighting.NONE) {
      double[] model = SeriesChannel.of(design).response(heard.samples().length);
      trustedHz = Math.min(trustedHz, TrustedRange.aboveErrorHz(model, rateHz, reachedDb));
    }
    return new Provenance(
        response.channel(),
        response.onset(),
        reachedDb,
        plain.frames(),
        Math.rint(trustedHz),
        warnings,
        response.notes());
  }
}
