package dev.tonewood.commuted.mix;

/** What may be turned from any thread while the engine plays. */
public final class Knobs {
  public volatile double bodySize = 1;
  public volatile double bodyRing = 1;
  public volatile double room = 1;
}
