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

  private final Processes processes;
  private final Path music;
  private final Path islamey;
  private final Pieces variants;
  private final List<String> jvms;

  /** Each of {@code jvms} is a set of options, under which every command of ours is run. */
  Renders(Path scratch, Path music, List<String> jvms) {
    this.music = music;
    this.jvms = jvms;
    processes = new Processes(scratch);
    islamey = music.resolve("piano-balakirev-islamey.mid");
    variants = new Pieces(islamey, scratch);
  }

  void run() throws IOException, InterruptedException, InvalidMidiDataException {
    Table.start("Whole process", "Tonewood", "FluidSynth", "Times as fast", "On AVX2");
    race("Islamey, dry", 3, ours(DRY, islamey), fluidSynth("-R0", 2, islamey));
    race("Islamey, each with its reverb", 3, ours("", islamey), fluidSynth("-R1", 2, islamey));
    Path capricho = music.resolve("guitar-tarrega-capricho-arabe.mid");
    race("Capricho árabe", 5, ours(DRY, capricho), fluidSynth("-R0", 2, capricho));
    Path chopin = music.resolve("piano-chopin-op38-halfpedal.mid");
    race("Chopin's op. 38", 5, ours(DRY, chopin), fluidSynth("-R0", 2, chopin));
    String pairs =
        "sh -c 'ls -S \"$0\" | xargs -P2 -I@ %s -R0 -F \"$OUT/@.wav\" %s \"$0/@\"' '%s'"
            .formatted(FLUIDSYNTH, FONT, music);
    String all = "./tonewood render --dry '" + music + "' -o \"$OUT\"";
    race("All pieces; FluidSynth two at a time", 2, all, pairs);
    warmAndThreads();
    againstItself();
  }

  private void race(String work, int rounds, String ours, String peer)
      throws IOException, InterruptedException {
    List<Cost> costs = measure(rounds, List.of(ours), peer);
    Table.race(work, each(costs, 0, Cost::seconds), last(costs).seconds(), "s");
  }

  // Warm is what one more Islamey adds to a process.
  private void warmAndThreads() throws IOException, InterruptedException, InvalidMidiDataException {
    Path ten = variants.repeated(10);
    List<Cost> costs =
        measure(
            2,
            List.of(
                ours(DRY + "--threads 1 ", islamey),
                ours(DRY + "--threads 1 ", ten),
                ours(DRY + "--threads 2 ", ten)),
            fluidSynth("-R0", 1, variants.repeated(0)),
            fluidSynth("-R0", 1, islamey));
    double[] once = each(costs, 0, Cost::seconds);
    double[] oneThread = each(costs, 1, Cost::seconds);
    double[] warm = new double[once.length];
    Arrays.setAll(warm, i -> (oneThread[i] - once[i]) / 9);
    double peer = last(costs).seconds() - costs.get(costs.size() - 2).seconds();
    Table.race("Islamey, warm, one thread each", warm, peer, "s");

    Table.start("Tonewood against itself", "First", "Second", "Ratio", "On AVX2");
    double[] twoThreads = each(costs, 2, Cost::seconds);
    Table.ratio("Islamey ten times over: one thread, and two", oneThread, twoThreads, "s");
    Table.ratio(
        "Memory: Islamey ten times over, and once",
        each(costs, 2, Cost::megabytes),
        each(costs, 0, Cost::megabytes),
        "MB");
  }

  private void againstItself() throws IOException, InterruptedException, InvalidMidiDataException {
    String plain = ours(DRY, islamey);
    String jar = plain.replace("./tonewood", "java -jar cli/target/tonewood.jar");
    List<Cost> costs =
        measure(3, List.of(plain, ours(DRY, variants.bent()), ours(DRY, variants.retuned()), jar));
    double[] seconds = each(costs, 0, Cost::seconds);
    Table.ratio("Islamey under a bend, and plain", each(costs, 1, Cost::seconds), seconds, "s");
    Table.ratio("Islamey in a MIDI tuning, and plain", each(costs, 2, Cost::seconds), seconds, "s");
    Table.ratio("`java -jar`, and the launcher", each(costs, 3, Cost::seconds), seconds, "s");
    Table.ratio(
        "Memory: `java -jar`, and the launcher",
        each(costs, 3, Cost::megabytes),
        each(costs, 0, Cost::megabytes),
        "MB");
    List<Cost> note =
        measure(
            9,
            List.of(
                "./tonewood note C4 -o" + OUT,
                "java -cp bench/target/classes " + EmptyJvm.class.getName()));
    Table.ratio(
        "One note, and an empty JVM",
        each(note, 0, Cost::seconds),
        each(note, 1, Cost::seconds),
        "s");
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

  private static String ours(String flags, Path file) {
    return "./tonewood render " + flags + "'" + file + "' -o" + OUT;
  }

  private static String fluidSynth(String reverb, int cores, Path file) {
    return "%s %s -o synth.cpu-cores=%d -F%s %s '%s'"
        .formatted(FLUIDSYNTH, reverb, cores, OUT, FONT, file);
  }
}
