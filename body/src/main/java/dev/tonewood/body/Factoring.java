package dev.tonewood.body;

import dev.tonewood.dsp.Mode;
import java.util.List;

/** One response divided into modes and a table. */
public final class Factoring {
  private Factoring() {}

  public static Factoring of(BodyResponse response, FactorOptions options) {
    throw new UnsupportedOperationException();
  }

  public static Factoring of(BodyResponse response, List<Mode> modes, double errorDb) {
    throw new UnsupportedOperationException();
  }

  public Factoring withMaxModes(int maxModes) {
    throw new UnsupportedOperationException();
  }

  public BodyResponse response() {
    throw new UnsupportedOperationException();
  }

  public FactoredBody body() {
    throw new UnsupportedOperationException();
  }

  public double[] residual() {
    throw new UnsupportedOperationException();
  }

  public int tableFrames(Structure structure) {
    throw new UnsupportedOperationException();
  }

  public double errorDb(Structure structure, int tableFrames) {
    throw new UnsupportedOperationException();
  }

  public PlayableBody playable(Structure structure, int tableFrames) {
    throw new UnsupportedOperationException();
  }
}
