package dev.tonewood.bench.race;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Runs Tonewood and its peers in turn, and prints medians and ratios. */
public final class Race {
  private interface Work {
    void run() throws Exception;
  }

  /** What one name on the command line measures. A group's name stands for all of its rows. */
  private record Row(String group, String name, Work work) {}

  private Race() {}

  /** Takes a scratch folder, that of the music, names of rows or groups, and JVM options. */
  public static void main(String[] args) throws Exception {
    List<String> names = new ArrayList<>();
    List<String> options = new ArrayList<>();
    for (String word : Arrays.copyOfRange(args, 2, args.length)) {
      (word.startsWith("-") ? options : names).add(word);
    }
    if (names.isEmpty() || names.remove("all")) {
      names.addAll(List.of("renders", "kernels", "live", "inside"));
    }
    Path music = Path.of(args[1]);
    List<Row> rows = rows(Path.of(args[0]), music, String.join(" ", options));
    for (String name : names) {
      if (rows.stream().noneMatch(row -> isNamed(row, name))) {
        fail("no row '" + name + "'; there are " + rows.stream().map(Row::name).toList(), 2);
      }
    }
    rows.removeIf(row -> names.stream().noneMatch(name -> isNamed(row, name)));
    if (!Files.isDirectory(music)
        && !rows.stream().allMatch(row -> row.group.matches("kernels|live"))) {
      fail(music + " is absent, so only 'kernels' and 'live' can run", 1);
    }
    for (Row row : rows) {
      row.work.run();
    }
  }

  private static List<Row> rows(Path scratch, Path music, String options) {
    List<String> jvms =
        usesAvx512() ? List.of(options, options + " -XX:UseAVX=2") : List.of(options);
    Scoreboard table = new Scoreboard(jvms.size() > 1);
    Processes processes = new Processes(scratch);
    Renders renders = new Renders(table, processes, music, new Repertoire(music, scratch), jvms);
    Kernels kernels = new Kernels(table, processes, scratch, jvms);
    Live live = new Live(table, processes, jvms);
    Inside inside = new Inside(table, music);
    return new ArrayList<>(
        List.of(
            new Row("renders", "islamey", renders::islamey),
            new Row("renders", "reverb", renders::reverb),
            new Row("renders", "capricho", renders::capricho),
            new Row("renders", "chopin", renders::chopin),
            new Row("renders", "folder", renders::folder),
            new Row("renders", "threads", renders::warmAndThreads),
            new Row("renders", "bend", renders::bend),
            new Row("renders", "jar", renders::jar),
            new Row("renders", "note", renders::note),
            new Row("kernels", "guitar", kernels::guitar),
            new Row("kernels", "piano", kernels::piano),
            new Row("kernels", "limit", kernels::limit),
            new Row("live", "build", live::build),
            new Row("live", "blocks", live::blocks),
            new Row("live", "fft", live::firstTransform),
            new Row("inside", "stages", inside::stages),
            new Row("inside", "error", inside::error),
            new Row("jit", "flags", new Flags(table, processes, music, options)::run)));
  }

  private static boolean isNamed(Row row, String name) {
    return row.name.equals(name) || row.group.equals(name);
  }

  @SuppressWarnings("SystemExitOutsideMain")
  private static void fail(String message, int code) {
    System.err.println("bench/run: " + message);
    System.exit(code);
  }

  private static boolean usesAvx512() {
    return System.getProperty("os.arch").equals("amd64")
        && ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class)
            .getVMOption("UseAVX")
            .getValue()
            .equals("3");
  }
}
