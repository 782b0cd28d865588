package dev.tonewood.body;

import dev.tonewood.dsp.Mode;
import dev.tonewood.dsp.Section;
import java.util.List;

/** A body as a short table and resonators in series. */
public final class FactoredBody implements Body {
  private FactoredBody() {}

  public double sampleRateHz() {
    return 0;
  }

  public int channel() {
    return 0;
  }

  public int onset() {
    return 0;
  }

  public List<Mode> modes() {
    return List.of();
  }

  public List<Section> sections() {
    return List.of();
  }

  public double[] table() {
    return new double[0];
  }

  public double errorDb() {
    return 0;
  }

  public double shortening() {
    return 0;
  }

  public int plainFrames() {
    return 0;
  }

  public List<String> warnings() {
    return List.of();
  }

  @Override
  public PlayableBody playable(Structure structure, double sampleRateHz) {
    throw new UnsupportedOperationException();
  }
}
