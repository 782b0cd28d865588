package dev.tonewood.bench.race;

import dev.tonewood.bench.race.Processes.Cost;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * What a render loses when one of the launcher's options is taken back. The differences are smaller
 * than a shared machine's noise, so the quickest runs are compared.
 */
final class Flags {
  private static final int ROUNDS = 9;

  /** Options of the launcher's, and those that restore the JVM's defaults. */
  private record Undoing(String name, String options) {}

  private static final List<Undoing> UNDOINGS =
      List.of(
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
              "Earlier C1 for long loops",
              "-XX:Tier3BackEdgeThreshold=60000 -XX:Tier3MinInvocationThreshold=100"
                  + " -XX:Tier3CompileThreshold=2000"),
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
    List<Cost> islamey = costs(Repertoire.ISLAMEY);
    List<Cost> chopin = costs(Repertoire.CHOPIN);
    List<Cost> capricho = costs(Repertoire.CAPRICHO);
    table.under("Without", "Islamey", "Chopin", "Capricho", "Islamey's memory");
    for (int i = 1; i <= UNDOINGS.size(); i++) {
      table.row(
          UNDOINGS.get(i - 1).name,
          rise(islamey.get(i).quickestSeconds(), islamey.get(0).quickestSeconds()),
          rise(chopin.get(i).quickestSeconds(), chopin.get(0).quickestSeconds()),
          rise(capricho.get(i).quickestSeconds(), capricho.get(0).quickestSeconds()),
          rise(islamey.get(i).megabytes(), islamey.get(0).megabytes()));
    }
  }

  // The first is the launcher's own.
  private List<Cost> costs(String piece) throws IOException, InterruptedException {
    List<String> commands = new ArrayList<>(List.of(command("", piece)));
    for (Undoing undoing : UNDOINGS) {
      commands.add(command(undoing.options, piece));
    }
    return processes.inTurn(ROUNDS, commands.toArray(String[]::new));
  }

  private String command(String undoing, String piece) {
    String render = Renders.ours("--dry ", music.resolve(piece));
    return "env TONEWOOD_OPTS='%s %s' %s".formatted(options, undoing, render);
  }

  private static String rise(double without, double with) {
    return "%+d%%".formatted(Math.round(100 * (without / with - 1)));
  }
}
