package dev.tonewood.bench.race;

import dev.tonewood.bench.race.Processes.Cost;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import javax.sound.midi.InvalidMidiDataException;

/** Whole processes, from the command to the file. */
final class Renders {
  /** The fastest setting that gives the same samples, before its cores and effects. */
  private static final String FLUIDSYNTH =
      "fluidsynth -ni -q -z 8192 -o synth.dynamic-sample-loading=1 -r 48000 -C0";

  private static final String FONT = "/usr/share/sounds/sf2/FluidR3_GM.sf2";
  private static final String OUT = " \"$OUT/out.wav\"";
  private static final String DRY = "--dry ";

  private final Scoreboard table;
  private final Processes processes;
  private final Path music;
  private final Path islamey;
  private final Repertoire variants;
  private final List<String> jvms;

  /** Each of {@code jvms} is a set of options, under which every command of ours is run. */
  Renders(
      Scoreboard table, Processes processes, Path music, Repertoire variants, List<String> jvms) {
    this.table = table;
    this.processes = processes;
    this.music = music;
    this.variants = variants;
    this.jvms = jvms;
    islamey = music.resolve(Repertoire.ISLAMEY);
  }

  void islamey() throws IOException, InterruptedException {
    race("Islamey, dry", 7, ours(DRY, islamey), fluidSynth("-R0", 2, islamey));
  }

  void reverb() throws IOException, InterruptedException {
    race("Islamey, each with its reverb", 7, ours("", islamey), fluidSynth("-R1", 2, islamey));
  }

  void capricho() throws IOException, InterruptedException {
    Path piece = music.resolve(Repertoire.CAPRICHO);
    race("Capricho árabe", 15, ours(DRY, piece), fluidSynth("-R0", 2, piece));
  }

  void chopin() throws IOException, InterruptedException {
    Path piece = music.resolve(Repertoire.CHOPIN);
    race("Chopin's op. 38", 15, ours(DRY, piece), fluidSynth("-R0", 2, piece));
  }

  void folder() throws IOException, InterruptedException {
    String pairs =
        "sh -c 'ls -S \"$0\" | xargs -P2 -I@ %s -R0 -F \"$OUT/@.wav\" %s \"$0/@\"' '%s'"
            .formatted(FLUIDSYNTH, FONT, music);
    String all = "./tonewood render --dry '" + music + "' -o \"$OUT\"";
    race("All pieces; FluidSynth two at a time", 2, all, pairs);
  }

  /** Warm is what one more Islamey adds to a process. */
  void warmAndThreads() throws IOException, InterruptedException, InvalidMidiDataException {
    Path ten = variants.repeated(10);
    List<Cost> costs =
        measure(
            2,
            List.of(
                ours(DRY + "--threads 1 ", islamey),
                ours(DRY + "--threads 1 ", ten),
                ours(DRY + "--threads 2 ", ten),
                "sh -c 'for n in 1 2; do ./tonewood render --dry --threads 1 \"$0\" -o \"$OUT/$n.wav\" & done; wait' '%s'"
                    .formatted(ten)),
            fluidSynth("-R0", 1, variants.repeated(0)),
            fluidSynth("-R0", 1, islamey));
    double[] once = each(costs, 0, Cost::seconds);
    double[] oneThread = each(costs, 1, Cost::seconds);
    double[] warm = new double[once.length];
    Arrays.setAll(warm, i -> (oneThread[i] - once[i]) / 9);
    double peer = last(costs).seconds() - costs.get(costs.size() - 2).seconds();
    race("Islamey, warm, one thread each", warm, peer);
    compare("Islamey ten times over: one thread, and two", costs, 1, 2);
    // Shared cores are often less than two, and this says by how much.
    double[] inTurn = Arrays.stream(oneThread).map(seconds -> 2 * seconds).toArray();
    table.ratio(
        "Two of those on one thread each: in turn, and at once",
        inTurn,
        each(costs, 3, Cost::seconds),
        "s");
    compareMemory("Memory: ten on two threads, and one Islamey on one", costs, 2, 0);
  }

  void bend() throws IOException, InterruptedException, InvalidMidiDataException {
    List<Cost> costs =
        measure(
            3,
            List.of(ours(DRY, islamey), ours(DRY, variants.bent()), ours(DRY, variants.retuned())));
    compare("Islamey under a bend, and plain", costs, 1, 0);
    compare("Islamey in a MIDI tuning, and plain", costs, 2, 0);
  }

  void jar() throws IOException, InterruptedException {
    String launched = ours(DRY, islamey);
    String jar = launched.replace("./tonewood", "java -jar cli/target/tonewood.jar");
    List<Cost> costs = measure(7, List.of(launched, jar));
    compare("Islamey by `java -jar`, and by the launcher", costs, 1, 0);
    compareMemory("Memory: the same two", costs, 1, 0);
  }

  void note() throws IOException, InterruptedException {
    String empty = "java -cp bench/target/classes " + EmptyJvm.class.getName();
    List<Cost> costs = measure(9, List.of("./tonewood note C4 -o" + OUT, empty));
    compare("One note, and an empty JVM", costs, 0, 1);
  }

  private void race(String work, int rounds, String ours, String peer)
      throws IOException, InterruptedException {
    List<Cost> costs = measure(rounds, List.of(ours), peer);
    race(work, each(costs, 0, Cost::seconds), last(costs).seconds());
  }

  private void race(String work, double[] ourSeconds, double peerSeconds) {
    table.underRatios("Whole process", "Tonewood", "FluidSynth", "Times as fast");
    table.race(work, ourSeconds, peerSeconds, "s");
  }

  private void compare(String work, List<Cost> costs, int first, int second) {
    table.underRatios("Tonewood against itself", "First", "Second", "Ratio");
    table.ratio(work, each(costs, first, Cost::seconds), each(costs, second, Cost::seconds), "s");
  }

  private void compareMemory(String work, List<Cost> costs, int first, int second) {
    table.ratio(
        work, each(costs, first, Cost::megabytes), each(costs, second, Cost::megabytes), "MB");
  }

  // The costs are those of each of our commands under each JVM, and then the peers'.
  private List<Cost> measure(int rounds, List<String> ours, String... peers)
      throws IOException, InterruptedException {
    List<String> commands = new ArrayList<>();
    for (String command : ours) {
      for (String options : jvms) {
        commands.add(
            command.startsWith("java ")
                ? "java " + options + command.substring("java".length())
                : "env TONEWOOD_OPTS='" + options + "' " + command);
      }
    }
    commands.addAll(List.of(peers));
    return processes.inTurn(rounds, commands.toArray(String[]::new));
  }

  private double[] each(List<Cost> costs, int command, ToDoubleFunction<Cost> figure) {
    return costs.subList(command * jvms.size(), (command + 1) * jvms.size()).stream()
        .mapToDouble(figure)
        .toArray();
  }

  private static Cost last(List<Cost> costs) {
    return costs.get(costs.size() - 1);
  }

  static String ours(String flags, Path file) {
    return "./tonewood render " + flags + "'" + file + "' -o" + OUT;
  }

  private static String fluidSynth(String reverb, int cores, Path file) {
    return "%s %s -o synth.cpu-cores=%d -F%s %s '%s'"
        .formatted(FLUIDSYNTH, reverb, cores, OUT, FONT, file);
  }
}
