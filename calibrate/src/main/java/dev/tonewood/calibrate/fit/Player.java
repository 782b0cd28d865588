package dev.tonewood.calibrate.fit;

import dev.tonewood.calibrate.measure.Beats;
import dev.tonewood.calibrate.measure.Layout;
import dev.tonewood.calibrate.measure.Partials;
import dev.tonewood.calibrate.measure.Portrait;
import dev.tonewood.calibrate.measure.Target;
import dev.tonewood.calibrate.notes.Note;
import dev.tonewood.calibrate.notes.Onsets;
import dev.tonewood.calibrate.notes.PartialSeries;
import dev.tonewood.commuted.Engine;
import dev.tonewood.commuted.Instrument;
import dev.tonewood.commuted.design.InstrumentDesign;
import dev.tonewood.commuted.design.Strings;
import dev.tonewood.commuted.play.Voicing;
import dev.tonewood.dsp.signal.Cents;
import dev.tonewood.dsp.signal.Resampler;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Plays a design's single notes through the engine, dry, to be measured as recordings are. */
public final class Player {
  private static final double LONGEST_DELAY_SECONDS = 0.1;

  private final InstrumentDesign design;
  private final Instrument instrument;
  private final boolean atRecordedRate;
  private @Nullable Voicing voicing;

  /** A player of one design. */
  public Player(InstrumentDesign design) {
    this(design, false);
  }

  /**
   * A loop's filters differ a little from one sample rate to another. Where that could show, a
   * {@code close} player plays each note at its recording's rate, which is slower.
   */
  Player(InstrumentDesign design, boolean close) {
    this.design = design;
    atRecordedRate =
        close
            && switch (design.strings().model()) {
              case WAVEGUIDE -> true;
              case MODAL -> false;
            };
    instrument = Instrument.of(design);
  }

  /**
   * The left channel, as of a recording, from the onset on and as long as the recording of the
   * note.
   */
  public double[] play(Note note) {
    return play(note, note.seconds());
  }

  /** The same, up to a time. */
  double[] play(Note note, double mostSeconds) {
    double seconds = Math.min(mostSeconds, note.seconds());
    double rateHz =
        atRecordedRate
            ? Math.max(
                Voicing.LOWEST_RATE_HZ, Math.min(Voicing.HIGHEST_RATE_HZ, note.recordedRateHz()))
            : Note.RATE_HZ;
    Engine engine =
        Engine.builder().sampleRate(rateHz).instrument(instrument).room(0).offline(true).build();
    int frames = (int) Math.round((seconds + LONGEST_DELAY_SECONDS) * rateHz);
    float[] left = new float[frames];
    float[] right = new float[frames];
    engine.noteOn(0, note.key(), note.velocity());
    engine.render(left, right, frames);
    double[] samples = new double[frames];
    Arrays.setAll(samples, n -> left[n]);
    double[] heard = Resampler.resample(samples, rateHz, Note.RATE_HZ);
    int start = Onsets.start(heard);
    return Arrays.copyOfRange(heard, start, start + Note.frames(seconds));
  }

  double beats(Note note) {
    return Beats.of(play(note, Beats.SECONDS), series(note.key()), Layout.of(note));
  }

  Partials partials(Note note) {
    return Partials.of(play(note, Partials.SECONDS), series(note.key()), note);
  }

  /** The model's version of a recorded note, measured. */
  public Portrait portrait(Target target) {
    return Portrait.of(
        play(target.note()), series(target.note().key()), target.layout(), target.gapEdges());
  }

  InstrumentDesign design() {
    return design;
  }

  /** The design as the engine has it, for what depends on the body's peaks and dips. */
  synchronized Voicing voicing() {
    if (voicing == null) {
      voicing = new Voicing(design, Cents::keyHz, Note.RATE_HZ);
    }
    return voicing;
  }

  /** Where the design puts a key's partials. */
  PartialSeries series(int key) {
    Strings strings = design.strings();
    return new PartialSeries(
        Cents.keyHz(key) * Cents.toRatio(strings.tuningCents().at(key)),
        strings.inharmonicity().geometricAt(key));
  }
}
