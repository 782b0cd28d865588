package dev.tonewood.calibrate.notes;

import dev.tonewood.calibrate.library.Sample;
import dev.tonewood.calibrate.library.Thinning;
import dev.tonewood.dsp.BadInputException;
import dev.tonewood.dsp.signal.Cents;
import dev.tonewood.dsp.signal.Curve;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Turns one audio file into its notes, or says why it cannot. */
final class NoteReader {
  private static final double SILENCE = 1e-5;
  private static final double SHORTEST_SECONDS = 0.3;
  private static final double LEAD_IN_SECONDS = 0.2;
  private static final double KEPT_SECONDS = 6;
  private static final double RIGHT_SECONDS = 0.5;

  // A file that is named for one key may end in the noise of its release. A take has soft notes.
  private static final double LEAST_SHARE_IN_SAMPLE = Onsets.STRONG_SHARE_OF_PEAK;
  private static final double LEAST_SHARE_IN_TAKE = 0.04;

  // Editors fade a sample out, which is no part of the string's decay.
  private static final double UNFADED_SHARE = 0.88;
  private static final double NOISE_SECONDS = 0.4;

  private final Sample sample;
  private final Curve inharmonicity;
  private final List<Note> notes = new ArrayList<>();
  private final List<String> skipped = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  private NoteReader(Sample sample, Curve inharmonicity) {
    this.sample = sample;
    this.inharmonicity = inharmonicity;
  }

  static NoteReader read(Sample sample, Curve inharmonicity, int mostNotes) {
    NoteReader reader = new NoteReader(sample, inharmonicity);
    try {
      reader.readAll(Microphones.read(sample.file()), mostNotes);
    } catch (BadInputException e) {
      reader.skipped.add(String.valueOf(e.getMessage()));
    }
    return reader;
  }

  Sample sample() {
    return sample;
  }

  /** Their velocities are yet to be found. */
  List<Note> notes() {
    return notes;
  }

  List<String> skipped() {
    return skipped;
  }

  List<String> warnings() {
    return notes.isEmpty() ? List.of() : warnings;
  }

  /** The file of a note, and where in it the note is if it holds several. */
  String place(String noteName) {
    return sample.file() + noteName.substring(sample.name().length());
  }

  private void readAll(Microphones take, int mostNotes) {
    double leastShare = sample.keys().isEmpty() ? LEAST_SHARE_IN_TAKE : LEAST_SHARE_IN_SAMPLE;
    List<Integer> cuts = TakeSplitter.cuts(take.first(), take.rateHz(), leastShare);
    int count = cuts.size() - 1;
    take.warnings().forEach(warning -> warnings.add(sample.file() + ": " + warning));
    if (count > mostNotes) {
      warnings.add(sample.file() + ": its " + count + " notes are thinned to " + mostNotes);
    }
    for (int i : Thinning.evenly(IntStream.range(0, count).boxed().toList(), mostNotes)) {
      int strong = take.firstStrong(cuts.get(i), cuts.get(i + 1));
      int from = Math.max(cuts.get(i), strong - (int) (LEAD_IN_SECONDS * take.rateHz()));
      int to = Math.min(cuts.get(i + 1), from + (int) (KEPT_SECONDS * take.rateHz()));
      String time = " at " + Math.round(10 * strong / take.rateHz()) / 10.0 + " s";
      try {
        notes.add(note(take, from, to, count == 1 ? sample.name() : sample.name() + time));
      } catch (BadInputException e) {
        skipped.add(String.valueOf(e.getMessage()));
      }
    }
  }

  private Note note(Microphones take, int from, int to, String name) throws BadInputException {
    double[] signal = take.first(from, to);
    if (Onsets.peak(signal, 0, signal.length) < SILENCE) {
      throw new BadInputException(place(name), "is silent");
    }
    int start = Onsets.noteStart(signal);
    if (signal.length - start < Note.frames(SHORTEST_SECONDS)) {
      throw new BadInputException(
          place(name), "its note is shorter than " + SHORTEST_SECONDS + " s");
    }
    int end = start + (int) (UNFADED_SHARE * (signal.length - start));
    double[] samples =
        Arrays.copyOfRange(signal, start, Math.min(end, start + Note.frames(Note.LONGEST_SECONDS)));
    int noiseFrom = end - Note.frames(NOISE_SECONDS);
    double[] noise =
        noiseFrom - start > Note.RATE_HZ
            ? Arrays.copyOfRange(signal, noiseFrom, end)
            : new double[0];

    int rightTo = from + (int) ((LEAD_IN_SECONDS + RIGHT_SECONDS) * take.rateHz());
    double[] right = take.second(from, Math.min(to, rightTo));
    if (right.length > 0) {
      int frames = Math.min(samples.length, Note.frames(RIGHT_SECONDS));
      right = Arrays.copyOfRange(right, Math.min(right.length, start), start + frames);
    }
    Pitched pitched = pitch(samples, name);
    return new Note(
        name,
        pitched.key,
        Velocities.USUAL_VELOCITY,
        samples,
        right,
        take.rateHz(),
        pitched.series,
        noise);
  }

  private record Pitched(int key, PartialSeries series) {
    double offsetKeys() {
      return Math.abs(Cents.keyOf(series.frequencyHz()) - key);
    }
  }

  // Of several numbers in a name, the key is the one that the sound bears out best.
  private Pitched pitch(double[] samples, String name) throws BadInputException {
    PitchFinder finder = new PitchFinder(samples, inharmonicity);
    Optional<Pitched> named =
        sample.keys().stream()
            .flatMap(key -> finder.near(key).map(series -> new Pitched(key, series)).stream())
            .reduce(
                (a, b) -> Math.abs(a.key - b.key) == 1 && b.offsetKeys() < a.offsetKeys() ? b : a);
    if (named.isPresent()) {
      return named.get();
    }
    PartialSeries series =
        finder.detect().orElseThrow(() -> new BadInputException(place(name), "has no clear pitch"));
    int key = (int) Math.round(Cents.keyOf(series.frequencyHz()));
    if (name.equals(sample.name()) && !sample.keys().isEmpty() && !sample.keys().contains(key)) {
      warnings.add(
          sample.file()
              + ": its name says key "
              + sample.keys().get(0)
              + ", but it sounds at key "
              + key);
    }
    return new Pitched(key, series);
  }
}
