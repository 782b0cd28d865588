package dev.tonewood.bench.race;

import dev.tonewood.bench.race.Processes.Ratios;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** What a render loses when one of the launcher's options is taken back. */
final class Flags {
  private static final int ROUNDS = 2;

  /** Options of the launcher's, and those that restore the JVM's defaults. */
  private record Undoing(String name, String options) {}

  private static final List<Undoing> UNDOINGS =
      List.of(
          new Undoing("Nothing, to show the noise", ""),
          new Undoing("The class-data archive", "-XX:SharedArchiveFile="),
          new Undoing("The serial collector", "-XX:+UseG1GC"),
          new Undoing("The small young generation", "-Xmx2g"),
          new Undoing("Less inlining", "-XX:FreqInlineSize=325 -XX:InlineSmallCode=2500"),
          new Undoing(
              "No C2 for a running loop",
              "-XX:Tier4BackEdgeThreshold=40000 -XX:Tier4MinInvocationThreshold=600"),
          new Undoing(
              "Later C2 for short methods",
              "-XX:Tier4InvocationThreshold=5000 -XX:Tier4CompileThreshold=15000"),
          new Undoing(
              "No counting of branches", "-XX:+C1ProfileBranches -XX:+UseProfiledLoopPredicate"),
          new Undoing(
              "No counting of calls",
              "-XX:+C1ProfileCalls -XX:+C1ProfileInlinedCalls -Dtonewood.vector=true"),
          new Undoing(
              "Earlier C1",
              "-XX:Tier3BackEdgeThreshold=60000 -XX:Tier3MinInvocationThreshold=100"
                  + " -XX:Tier3CompileThreshold=2000 -XX:Tier3InvocationThreshold=200"),
          new Undoing("Huge pages", "-XX:-UseTransparentHugePages"),
          new Undoing("No performance counters", "-XX:+UsePerfData"));

  private final Scoreboard table;
  private final Processes processes;
  private final Path music;
  private final String options;

  Flags(Scoreboard table, Processes processes, Path music, String options) {
    this.table = table;
    this.processes = processes;
    this.music = music;
    this.options = options;
  }

  void run() throws IOException, InterruptedException {
    table.under("Without", "Islamey", "Chopin", "Capricho", "Islamey's memory");
    for (Undoing undoing : UNDOINGS) {
      Ratios islamey = without(undoing, Repertoire.ISLAMEY);
      table.row(
          undoing.name,
          rise(islamey.time()),
          rise(without(undoing, Repertoire.CHOPIN).time()),
          rise(without(undoing, Repertoire.CAPRICHO).time()),
          rise(islamey.memory()));
    }
  }

  private Ratios without(Undoing undoing, String piece) throws IOException, InterruptedException {
    return processes.onOneCore(ROUNDS, command("", piece), command(undoing.options, piece));
  }

  // Held to one core, a JVM would start fewer threads than it does on two.
  private String command(String undoing, String piece) {
    String render = Renders.ours("--dry ", music.resolve(piece));
    return "env TONEWOOD_OPTS='-XX:ActiveProcessorCount=2 %s %s' %s"
        .formatted(options, undoing, render);
  }

  private static String rise(double ratio) {
    return "%+d%%".formatted(Math.round(100 * (ratio - 1)));
  }
}
