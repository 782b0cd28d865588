package dev.tonewood.bench.race;

import java.nio.file.Path;
import java.util.Arrays;

/** Runs Tonewood and its peers in turn, and prints medians and ratios. */
public final class Race {
  private Race() {}

  /** Takes the folder of the compiled peers, "all", "renders" or "kernels", and JVM options. */
  public static void main(String[] args) throws Exception {
    Path scratch = Path.of(args[0]);
    if (!args[1].equals("kernels")) {
      new Renders(scratch).run();
    }
    if (!args[1].equals("renders")) {
      new Kernels(scratch, Arrays.copyOfRange(args, 2, args.length)).run();
    }
  }
}
