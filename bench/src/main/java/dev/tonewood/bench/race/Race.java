package dev.tonewood.bench.race;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Runs Tonewood and its peers in turn, and prints medians and ratios. */
public final class Race {
  private Race() {}

  /**
   * Takes the folder of the compiled peers, that of the music, "all", "renders", "kernels" or
   * "live", and JVM options.
   */
  public static void main(String[] args) throws Exception {
    Path scratch = Path.of(args[0]);
    String part = args[2];
    String options = String.join(" ", Arrays.copyOfRange(args, 3, args.length));
    List<String> jvms =
        usesAvx512() ? List.of(options, options + " -XX:UseAVX=2") : List.of(options);
    if (part.equals("all") || part.equals("renders")) {
      new Renders(scratch, Path.of(args[1]), jvms).run();
    }
    if (part.equals("all") || part.equals("kernels")) {
      new Kernels(scratch, jvms).run();
    }
    if (part.equals("all") || part.equals("live")) {
      new Live(scratch, jvms).run();
    }
  }

  private static boolean usesAvx512() {
    return System.getProperty("os.arch").equals("amd64")
        && ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class)
            .getVMOption("UseAVX")
            .getValue()
            .equals("3");
  }
}
