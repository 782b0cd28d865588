package dev.tonewood.calibrate.fit;

import dev.tonewood.body.figures.BodyFigures;
import dev.tonewood.calibrate.body.CommonPeaks;
import dev.tonewood.calibrate.measure.Target;
import dev.tonewood.calibrate.notes.Note;
import dev.tonewood.commuted.design.BodyKeys;
import dev.tonewood.commuted.design.FileKey;
import dev.tonewood.commuted.design.InstrumentDesign;
import dev.tonewood.commuted.design.Strings;
import dev.tonewood.tables.Layers;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The whole fit, from what can be measured directly to what must be played to be known. */
public final class DesignFit {
  private static final double LEAST_PEAK_DB = 1;

  /** Rounds of the tone's fit: on a smooth body, then after each look at its peaks and dips. */
  private static final int FIRST_ROUNDS = 2;

  private static final int SECOND_ROUNDS = 2;
  private static final int LAST_ROUNDS = 2;

  /** Notes that the model can reproduce are worth this many more. */
  private static final int CLOSE_ROUNDS = 6;

  private static final double SMOOTHEST_DB = 1;

  /**
   * The statistics of the body need many keys, but only one stroke of each, and no more than this.
   */
  private static final int MOST_KEYS_PLAYED = 24;

  private final InstrumentDesign like;
  private final List<Target> targets;
  private final List<Note> notes;
  private final Draft draft;
  private final DoubleConsumer progress;
  private double done;

  private DesignFit(
      InstrumentDesign like, List<Target> targets, Set<FileKey<?>> kept, DoubleConsumer progress) {
    this.like = like;
    this.targets = targets;
    this.progress = progress;
    notes = targets.stream().map(Target::note).toList();
    draft = new Draft(like, kept);
  }

  /**
   * A design that sounds like the targets.
   *
   * @param body a measured body, which is kept as it is; or null to find one in the notes
   * @param kept the keys that stay as they are in the start
   */
  public static InstrumentDesign of(
      String name,
      InstrumentDesign like,
      List<Target> targets,
      @Nullable BodyFigures body,
      Set<FileKey<?>> kept,
      DoubleConsumer progress) {
    Set<FileKey<?>> held = new LinkedHashSet<>(kept);
    InstrumentDesign start = like;
    if (body != null) {
      Draft measured = new Draft(like, kept);
      measured.take(like.withBody(body));
      start = measured.design();
      held.addAll(List.of(BodyKeys.PEAKS, BodyKeys.MEASURED_DB, BodyKeys.REST_T60_SECONDS));
    }
    DesignFit fit = new DesignFit(start, targets, held, progress);
    if (!name.equals(like.name())) {
      fit.draft.set(InstrumentDesign.NAME, name);
      fit.draft.set(
          InstrumentDesign.DESCRIPTION,
          "Calibrated to recorded notes, starting from " + like.name());
    }
    return fit.run();
  }

  private InstrumentDesign run() {
    draft.set(Strings.INHARMONICITY, StringFit.inharmonicity(like, notes));
    draft.set(Strings.TUNING_CENTS, StringFit.tuningCents(like, notes));
    LevelFit.apply(draft, notes);
    StereoFit.apply(draft, notes);
    ToneFit tone = onTheStartsBody().orElseGet(this::onANewBody);
    if (tone.isClose()) {
      fitTone(tone, draft.design(), CLOSE_ROUNDS);
    }
    draft.set(
        Strings.INHARMONICITY, StringFit.corrected(like, draft.design(), notes, tone.isClose()));
    draft.setPeaks(
        draft.design().body().peaks().stream()
            .filter(peak -> peak.heightDb() >= LEAST_PEAK_DB)
            .toList());
    progress.accept(1);
    return draft.design();
  }

  /**
   * Where the start's body is the recorded one, it is worth more than any that the notes suggest.
   * The strings come first then, since a wrong decay would pass for a wrong body or wrong beats.
   */
  private Optional<ToneFit> onTheStartsBody() {
    List<Note> strokes = oneStrokeAKey();
    InstrumentDesign before = draft.design();
    if (!new IrregularityFit(strokes).recognises(before)) {
      return Optional.empty();
    }
    ToneFit tone = new ToneFit(before, targets, freeFigures());
    fitTone(tone, before, FIRST_ROUNDS + SECOND_ROUNDS);
    if (!tone.isClose()) {
      draft.take(before);
      return Optional.empty();
    }
    BeatFit.apply(draft, strokes);
    fitTone(tone, draft.design(), LAST_ROUNDS);
    return Optional.of(tone);
  }

  private ToneFit onANewBody() {
    if (draft.isFree(BodyKeys.PEAKS)) {
      draft.setPeaks(CommonPeaks.find(notes, like, new Player(draft.design())::play));
    }
    // Before the tone too, or its fit would give up on an aftersound that does not beat.
    BeatFit.apply(draft, oneStrokeAKey());
    ToneFit tone = new ToneFit(draft.design(), targets, freeFigures());
    if (like.get(BodyKeys.IRREGULARITY_DB) == 0) {
      fitTone(tone, draft.design(), FIRST_ROUNDS + SECOND_ROUNDS);
    } else {
      fitToneAndDenseModes(tone);
    }
    BeatFit.refine(draft, oneStrokeAKey());
    fitTone(tone, draft.design(), LAST_ROUNDS);
    if (tone.tryOtherAftersounds()) {
      fitTone(tone, draft.design(), LAST_ROUNDS);
    }
    return tone;
  }

  private void fitToneAndDenseModes(ToneFit tone) {
    List<Note> strokes = oneStrokeAKey();
    IrregularityFit irregularity = new IrregularityFit(strokes);
    BuildUpFit buildUp = new BuildUpFit(strokes);
    if (irregularity.recognises(draft.design())) {
      fitTone(tone, draft.design(), FIRST_ROUNDS);
      if (!buildUp.matches(draft.design())) {
        buildUp.apply(draft);
      }
    } else {
      // The tone must not be bent to undo another body's peaks and dips.
      draft.set(BodyKeys.MEASURED_DB, BodyKeys.curve(List.of()));
      fitTone(
          tone,
          draft.design().with(BodyKeys.IRREGULARITY_DB, SMOOTHEST_DB).with(BodyKeys.STEREO, 0.0),
          FIRST_ROUNDS);
      buildUp.apply(draft);
    }
    irregularity.apply(draft);
    RippleFit ripple = new RippleFit(notes);
    ripple.apply(draft);
    buildUp.chooseSeed(draft);
    fitTone(tone, draft.design(), SECOND_ROUNDS);
    ripple.apply(draft);
    irregularity.deepenMeasured(draft);
  }

  private void fitTone(ToneFit tone, InstrumentDesign base, int rounds) {
    // How many rounds there will be is not known, so each covers a share of what is left.
    tone.run(base, rounds, () -> progress.accept(done += (1 - done) / 4));
    draft.take(tone.into(draft.design()));
  }

  private Set<Figure> freeFigures() {
    Set<Figure> free = EnumSet.range(Figure.VOICING, Figure.PEAK_BANDWIDTH);
    free.removeIf(figure -> !draft.isFree(figure.key()));
    if (!Hardness.isShown(targets)) {
      free.remove(Figure.STIFFNESS);
    }
    return free;
  }

  /** Of each key, the stroke nearest to a medium one. */
  private List<Note> oneStrokeAKey() {
    Comparator<Note> nearness =
        Comparator.comparingDouble(note -> Math.abs(note.velocity() - Layers.MEDIUM_VELOCITY));
    Map<Integer, Note> byKey = new TreeMap<>();
    notes.forEach(note -> byKey.merge(note.key(), note, BinaryOperator.minBy(nearness)));
    List<Note> all = List.copyOf(byKey.values());
    int count = Math.min(MOST_KEYS_PLAYED, all.size());
    return IntStream.range(0, count).mapToObj(i -> all.get(i * all.size() / count)).toList();
  }
}
