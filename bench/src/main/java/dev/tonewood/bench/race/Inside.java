package dev.tonewood.bench.race;

import dev.tonewood.commuted.Engine;
import dev.tonewood.commuted.mix.Mixer;
import dev.tonewood.commuted.mix.Reel;
import dev.tonewood.commuted.output.OutputStage;
import dev.tonewood.commuted.render.MidiFile;
import dev.tonewood.commuted.render.Playhead;
import dev.tonewood.dsp.audio.SampleFormat;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** What only a look into a render shows: its stages' shares, and the fast path's error. */
final class Inside {
  private static final int RATE_HZ = 48_000;
  private static final int FRAMES = 8192;
  private static final int TRANSFORM_STAGE = 1;

  /** The reference is some fifty times slower, so each piece is compared for this long. */
  private static final int COMPARED_SECONDS = 30;

  private final Scoreboard table;
  private final Path music;

  Inside(Scoreboard table, Path music) {
    this.table = table;
    this.music = music;
  }

  /** Only the transforms can be shared, so the longest other stage bounds what threads gain. */
  void stages() throws IOException {
    table.under("Warm, with the room", "Play", "Transform", "Radiate", "Write", "Most gain");
    for (String piece : List.of(Repertoire.ISLAMEY, Repertoire.CHOPIN, Repertoire.CAPRICHO)) {
      MidiFile midi = MidiFile.read(music.resolve(piece));
      stageNanos(midi);
      long[] nanos = stageNanos(midi);
      double total = Arrays.stream(nanos).sum();
      List<String> shares =
          Arrays.stream(nanos).mapToObj(n -> Scoreboard.percent(n / total)).toList();
      nanos[TRANSFORM_STAGE] = 0;
      String gain = Scoreboard.number(total / Arrays.stream(nanos).max().orElseThrow());
      table.row(nameOf(piece), shares.get(0), shares.get(1), shares.get(2), shares.get(3), gain);
    }
  }

  private static long[] stageNanos(MidiFile midi) throws IOException {
    Playhead playhead = new Playhead(Engine.builder(), midi, 0);
    Mixer mixer = playhead.engine().timeline().mixer();
    Reel reel = mixer.newReel();
    mixer.recordOn(reel);
    OutputStage stage = new OutputStage(SampleFormat.S16, RATE_HZ, 1, 0);
    float[] left = new float[FRAMES];
    float[] right = new float[FRAMES];
    byte[] bytes = stage.newBuffer(FRAMES);
    long[] nanos = new long[4];
    Path file = Files.createTempFile("tonewood", ".raw");
    try (OutputStream out = Files.newOutputStream(file)) {
      while (playhead.seconds() < midi.seconds()) {
        long start = System.nanoTime();
        playhead.render(left, right, FRAMES);
        start = lap(start, nanos, 0);
        reel.transformHops();
        start = lap(start, nanos, TRANSFORM_STAGE);
        reel.finish(left, right);
        start = lap(start, nanos, 2);
        out.write(bytes, 0, stage.encode(left, right, FRAMES, bytes));
        lap(start, nanos, 3);
      }
    } finally {
      Files.delete(file);
    }
    return nanos;
  }

  private static long lap(long start, long[] nanos, int stage) {
    long now = System.nanoTime();
    nanos[stage] += now - start;
    return now;
  }

  void error() throws IOException {
    table.under("The first " + COMPARED_SECONDS + " s, dry", "Fast path against the reference");
    try (Stream<Path> files = Files.list(music)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".mid")).sorted().toList()) {
        double errorDb = errorDb(MidiFile.read(file));
        table.row(nameOf(file.getFileName().toString()), Scoreboard.of(errorDb, "dB"));
      }
    }
  }

  private static double errorDb(MidiFile midi) {
    Playhead fast = new Playhead(Engine.builder().room(0), midi, 0);
    Playhead exact = new Playhead(Engine.builder().room(0).reference(true), midi, 0);
    float[][] played = new float[2][RATE_HZ];
    float[][] wanted = new float[2][RATE_HZ];
    double error = Double.MIN_NORMAL;
    double power = Double.MIN_NORMAL;
    for (int second = 0; second < COMPARED_SECONDS; second++) {
      fast.render(played[0], played[1], RATE_HZ);
      exact.render(wanted[0], wanted[1], RATE_HZ);
      for (int n = 0; n < 2 * RATE_HZ; n++) {
        double sample = wanted[n % 2][n / 2];
        error += Math.pow(played[n % 2][n / 2] - sample, 2);
        power += sample * sample;
      }
    }
    return 10 * Math.log10(error / power);
  }

  private static String nameOf(String file) {
    return "`" + file.replace(".mid", "") + "`";
  }
}
