package dev.tonewood.calibrate.fit;

import dev.tonewood.body.figures.BodyFigures;
import dev.tonewood.body.figures.FiguredBody;
import dev.tonewood.calibrate.fit.RippleModel.Site;
import dev.tonewood.calibrate.measure.Partials;
import dev.tonewood.calibrate.notes.Note;
import dev.tonewood.commuted.design.BodyKeys;
import dev.tonewood.commuted.design.FileKey;
import dev.tonewood.commuted.design.InstrumentDesign;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Finds the body's own peaks and dips. Each partial samples the body at its frequency, and the part
 * of their levels that the keys share becomes {@code measured_db}.
 */
final class RippleFit {
  /** In bandwidths: the modes cannot pass through points that are closer. */
  private static final double LEAST_SPACING = 0.6;

  private static final int MOST_POINTS = 128;
  private static final int MOST_SAMPLES = 400;

  /** A note's level is set by its first partials, which every stroke shows. */
  private static final int LEVELLING_PARTIALS = 8;

  /** A body whose partials are typically this near the recorded ones is left as it is. */
  private static final double CLOSE_ENOUGH_DB = 0.8;

  /** The model's ripple at a site, and how much louder the recording is there. */
  private record Sample(Site site, double rippleDb, double missedDb) {}

  private final Map<Integer, List<Note>> notesByKey;

  RippleFit(List<Note> notes) {
    notesByKey =
        notes.stream().collect(Collectors.groupingBy(Note::key, TreeMap::new, Collectors.toList()));
  }

  void apply(Draft draft) {
    if (!draft.isFree(BodyKeys.MEASURED_DB)) {
      return;
    }
    List<Sample> samples = samples(draft.design());
    double missedDb =
        Typical.of(
            samples.stream().limit(MOST_POINTS).mapToDouble(sample -> Math.abs(sample.missedDb)));
    if (!(missedDb > CLOSE_ENOUGH_DB)) {
      return;
    }
    List<Site> sites = samples.stream().map(Sample::site).toList();
    RippleModel model =
        RippleModel.of(
            sites,
            samples.stream().mapToDouble(sample -> sample.rippleDb + sample.missedDb).toArray());
    List<Site> chosen = new ArrayList<>();
    for (Site site : sites) {
      if (chosen.size() < MOST_POINTS
          && chosen.stream()
              .allMatch(other -> Math.abs(other.place() - site.place()) > LEAST_SPACING)) {
        chosen.add(site);
      }
    }
    List<BodyFigures.Point> points =
        chosen.stream()
            .sorted(Comparator.comparingDouble(Site::hz))
            .map(
                at ->
                    new BodyFigures.Point(at.hz(), BodyKeys.MEASURED_DB.clamp(model.rippleDb(at))))
            .toList();
    draft.set(BodyKeys.MEASURED_DB, BodyKeys.curve(points));
  }

  /** Low partials first, since each of them is heard by itself. */
  private List<Sample> samples(InstrumentDesign design) {
    Player player = new Player(design);
    FiguredBody body = new FiguredBody(design.body());
    return notesByKey.values().parallelStream()
        .flatMap(strokes -> samples(strokes, player, body).stream())
        .sorted(Comparator.comparingInt(sample -> sample.site.partial()))
        .limit(MOST_SAMPLES)
        .toList();
  }

  private static List<Sample> samples(List<Note> strokes, Player player, FiguredBody body) {
    int key = strokes.get(0).key();
    List<double[]> missed = strokes.stream().map(note -> missedDb(note, player)).toList();
    List<Sample> samples = new ArrayList<>();
    for (int partial = 1; partial <= missed.get(0).length; partial++) {
      int i = partial - 1;
      double missedDb =
          Typical.of(missed.stream().mapToDouble(db -> i < db.length ? db[i] : Double.NaN));
      double hz = player.series(key).partialHz(partial);
      if (Double.isFinite(missedDb) && hz > FileKey.HZ.least()) {
        Site site = new Site(key, partial, hz, place(hz, player.design().body().dense()));
        samples.add(new Sample(site, body.leftRippleDb(hz), missedDb));
      }
    }
    return samples;
  }

  private static double[] missedDb(Note note, Player player) {
    double[] missed = Partials.of(note.samples(), note.series(), note).levelsDb();
    double[] played = player.partials(note).levelsDb();
    Arrays.setAll(missed, i -> missed[i] - played[i]);
    double meanDb = Typical.of(Arrays.stream(missed).limit(LEVELLING_PARTIALS));
    return Arrays.stream(missed).map(db -> db - meanDb).toArray();
  }

  private static double place(double hz, BodyFigures.Dense dense) {
    double bandwidths = 0;
    double below = 0;
    for (; below + dense.bandwidthHzAt(below) < hz; below += dense.bandwidthHzAt(below)) {
      bandwidths++;
    }
    return bandwidths + (hz - below) / dense.bandwidthHzAt(below);
  }
}
