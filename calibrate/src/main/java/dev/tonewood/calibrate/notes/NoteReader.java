package dev.tonewood.calibrate.notes;

import dev.tonewood.dsp.BadInputException;
import dev.tonewood.dsp.audio.AudioFiles;
import dev.tonewood.dsp.audio.Recording;
import dev.tonewood.dsp.signal.Curve;
import dev.tonewood.dsp.signal.Resampler;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Turns one audio file into a note, or says why it cannot. */
final class NoteReader {
  private static final double LONGEST_FILE_SECONDS = 300;
  private static final double LOWEST_RATE_HZ = 8000;
  private static final double HIGHEST_RATE_HZ = 768_000;
  private static final double SILENCE = 1e-5;
  private static final double SHORTEST_SECONDS = 0.3;
  private static final double LEAD_IN_SECONDS = 0.2;
  private static final double KEPT_SECONDS = 6;
  private static final double RIGHT_SECONDS = 0.5;
  private static final double RUMBLE_HZ = 20;
  private static final int USUAL_VELOCITY = 90;
  private static final double MOST_CLIPPED_SECONDS = 0.002;

  // Editors fade a sample out, which is no part of the string's decay.
  private static final double UNFADED_SHARE = 0.88;
  private static final double NOISE_SECONDS = 0.4;

  private NoteReader() {}

  static Note read(Path file, Curve inharmonicity, List<String> warnings) throws BadInputException {
    String name = String.valueOf(file.getFileName());
    Recording recording = AudioFiles.read(file, LONGEST_FILE_SECONDS);
    double rateHz = recording.sampleRateHz();
    if (rateHz < LOWEST_RATE_HZ || rateHz > HIGHEST_RATE_HZ) {
      throw new BadInputException(file.toString(), "its rate is not from 8 to 768 kHz");
    }
    double[] channel = channel(recording);
    int strong = Onsets.firstStrong(centred(channel));
    double[] signal = aroundNote(channel, strong, KEPT_SECONDS, rateHz);
    if (Onsets.peak(signal, 0, signal.length) < SILENCE) {
      throw new BadInputException(file.toString(), "is silent");
    }
    int[] span = Onsets.firstNote(signal);
    if (span[1] - span[0] < Note.frames(SHORTEST_SECONDS)) {
      throw new BadInputException(
          file.toString(), "its note is shorter than " + SHORTEST_SECONDS + " s");
    }
    int end = span[0] + (int) (UNFADED_SHARE * (span[1] - span[0]));
    double[] samples =
        Arrays.copyOfRange(
            signal, span[0], Math.min(end, span[0] + Note.frames(Note.LONGEST_SECONDS)));
    int noiseFrom = end - Note.frames(NOISE_SECONDS);
    double[] noise =
        noiseFrom - span[0] > Note.RATE_HZ
            ? Arrays.copyOfRange(signal, noiseFrom, end)
            : new double[0];

    double[] right = secondChannel(recording, channel);
    if (right.length > 0) {
      int frames = Math.min(samples.length, Note.frames(RIGHT_SECONDS));
      right = aroundNote(right, strong, LEAD_IN_SECONDS + RIGHT_SECONDS, rateHz);
      right = Arrays.copyOfRange(right, Math.min(right.length, span[0]), span[0] + frames);
    }

    NameHints hints = NameHints.of(name);
    Pitch pitch = new Pitch(samples, inharmonicity);
    Optional<PartialSeries> hinted =
        hints.key().isPresent() ? pitch.near(hints.key().getAsInt()) : Optional.empty();
    PartialSeries series =
        hinted
            .or(pitch::detect)
            .orElseThrow(() -> new BadInputException(file.toString(), "has no clear pitch"));
    int key =
        hinted.isPresent()
            ? hints.key().getAsInt()
            : (int) Math.round(Note.keyAt(series.frequencyHz()));

    recording.warnings().forEach(warning -> warnings.add(file + ": " + warning));
    if (hints.key().orElse(key) != key) {
      warnings.add(
          file + ": its name says key " + hints.key().getAsInt() + ", but it sounds at key " + key);
    }
    if (span[1] < signal.length) {
      warnings.add(file + ": holds more than one note; only the first is used");
    }
    if (isClipped(channel, rateHz)) {
      warnings.add(file + ": is clipped, and will seem brighter than it was");
    }
    return new Note(
        name, key, hints.velocity().orElse(USUAL_VELOCITY), samples, right, rateHz, series, noise);
  }

  // One channel, since summing spaced microphones cancels partials: the first that is not faint.
  private static double[] channel(Recording recording) {
    double[] peaks =
        Arrays.stream(recording.channels()).mapToDouble(x -> Onsets.peak(x, 0, x.length)).toArray();
    double loudest = Arrays.stream(peaks).max().orElse(0);
    int first = 0;
    while (peaks[first] < loudest / 10) {
      first++;
    }
    return recording.channels()[first];
  }

  // A faint channel, or a copy of the first, is no second microphone.
  private static double[] secondChannel(Recording recording, double[] first) {
    double[][] channels = recording.channels();
    boolean stereo =
        channels.length > 1
            && channels[0] == first
            && !Arrays.equals(first, channels[1])
            && Onsets.peak(channels[1], 0, first.length) > Onsets.peak(first, 0, first.length) / 10;
    return stereo ? channels[1] : new double[0];
  }

  // Cuts before resampling, which is slow.
  private static double[] aroundNote(double[] channel, int strong, double seconds, double rateHz) {
    int from = Math.max(0, strong - (int) (LEAD_IN_SECONDS * rateHz));
    int to = Math.min(channel.length, from + (int) (seconds * rateHz));
    double[] cut = Arrays.copyOfRange(centred(channel), from, to);
    return withoutRumble(Resampler.resample(cut, rateHz, Note.RATE_HZ));
  }

  private static double[] centred(double[] channel) {
    double offset = Arrays.stream(channel).average().orElse(0);
    return Arrays.stream(channel).map(x -> x - offset).toArray();
  }

  private static double[] withoutRumble(double[] signal) {
    double pole = Math.exp(-2 * Math.PI * RUMBLE_HZ / Note.RATE_HZ);
    double drift = 0;
    for (int n = 0; n < signal.length; n++) {
      drift = pole * drift + (1 - pole) * signal[n];
      signal[n] -= drift;
    }
    return signal;
  }

  private static boolean isClipped(double[] channel, double rateHz) {
    double peak = Onsets.peak(channel, 0, channel.length);
    return Arrays.stream(channel).filter(x -> Math.abs(x) > 0.999 * peak).count()
        > MOST_CLIPPED_SECONDS * rateHz;
  }
}
