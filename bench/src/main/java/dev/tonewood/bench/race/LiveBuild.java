package dev.tonewood.bench.race;

import dev.tonewood.commuted.Engine;
import dev.tonewood.commuted.EngineBuilder;
import dev.tonewood.commuted.Instruments;
import java.lang.ref.Reference;

/**
 * Builds a JVM's first live engine. It prints the seconds until that can play, the seconds until
 * every instrument is ready, and the megabytes then kept.
 */
public final class LiveBuild {
  private LiveBuild() {}

  /** Takes an instrument's name, or nothing for every built-in. */
  public static void main(String[] args) {
    long start = System.nanoTime();
    EngineBuilder builder = Engine.builder();
    if (args.length > 0) {
      builder.instrument(Instruments.named(args[0]));
    }
    Engine engine = builder.build();
    double seconds = (System.nanoTime() - start) / 1e9;
    engine.awaitInstruments();
    double allSeconds = (System.nanoTime() - start) / 1e9;
    System.gc();
    long bytes = Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    System.out.println(seconds + " " + allSeconds + " " + bytes / 0x1p20);
    Reference.reachabilityFence(engine);
  }
}
