package dev.tonewood.commuted.render;

import dev.tonewood.commuted.Engine;
import dev.tonewood.dsp.audio.SampleFormat;
import dev.tonewood.testkit.Measure;
import dev.tonewood.testkit.MidiScore;
import dev.tonewood.testkit.SharedData;
import dev.tonewood.testkit.Wav;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import javax.sound.sampled.AudioFormat;

/** A piece's dry audio as floats, and what the render said of it. */
record Rendered(Wav wav, RenderSummary summary) {
  static final int RATE = 48_000;

  private static final AudioFormat FLOATS =
      new AudioFormat(AudioFormat.Encoding.PCM_FLOAT, RATE, 32, 2, 8, RATE, false);

  /** Settings that leave the end to the renderer. */
  static Renderer.Builder dry() {
    return Renderer.builder(Engine.builder().room(0)).format(SampleFormat.F32).listNotes(true);
  }

  /** Ends half a second after End of Track. */
  static Rendered of(MidiScore score) throws IOException {
    return of(dry().tailSeconds(0.5), score);
  }

  static Rendered of(Renderer.Builder settings, MidiScore score) throws IOException {
    return of(settings, MidiFile.of(score.sequence()));
  }

  static Rendered of(Renderer.Builder settings, MidiFile midi) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    RenderSummary summary = settings.build().render(midi, out);
    byte[] file = out.toByteArray();
    int header = file.length - (int) summary.frames() * FLOATS.getFrameSize();
    return new Rendered(Wav.decode(Arrays.copyOfRange(file, header, file.length), FLOATS), summary);
  }

  /** One of the reference data's cases. */
  static Rendered ofCase(String name) throws IOException {
    return of(dry().tailSeconds(0.5), readCase(name));
  }

  static MidiFile readCase(String name) throws IOException {
    return MidiFile.read(SharedData.path("cases/" + name + ".mid"));
  }

  /** The mean power of both channels. */
  double rmsDb(double fromSeconds, double toSeconds) {
    return meanDb(
        Measure.rmsDb(wav.left(), RATE, fromSeconds, toSeconds),
        Measure.rmsDb(wav.right(), RATE, fromSeconds, toSeconds));
  }

  /** The level at a key's equal-tempered pitch. */
  double keyDb(double key, double fromSeconds, double toSeconds) {
    return meanDb(
        Measure.toneDb(wav.left(), RATE, Measure.keyHz(key), fromSeconds, toSeconds),
        Measure.toneDb(wav.right(), RATE, Measure.keyHz(key), fromSeconds, toSeconds));
  }

  /** How far the tallest peak within a semitone of a key is from it. */
  double centsFrom(double key, double fromSeconds, double toSeconds) {
    double hz = Measure.keyHz(key);
    return Measure.cents(
        Measure.peakHz(wav.left(), RATE, hz, 0.06 * hz, fromSeconds, toSeconds), hz);
  }

  /** The difference from another render over its first seconds, against that one's energy. */
  double errorDb(Rendered expected, double seconds) {
    return Measure.errorDb(wav.left(), Arrays.copyOf(expected.wav.left(), (int) (seconds * RATE)));
  }

  /** Each note's instrument, in order. */
  List<String> instruments() {
    return summary.playedNotes().stream().map(PlayedNote::instrument).toList();
  }

  String remarks() {
    return String.join("; ", summary.substitutions());
  }

  private static double meanDb(double oneDb, double otherDb) {
    return 10 * Math.log10((Math.pow(10, oneDb / 10) + Math.pow(10, otherDb / 10)) / 2);
  }
}
