package dev.tonewood.string.modal;

import static dev.tonewood.string.modal.BinWeights.BINS;
import static dev.tonewood.string.modal.ModalString.STEREO_SIZE;

/** One hop of ringing strings. Its transform needs nothing else, so another thread may take it. */
public final class HopSum {
  /** For each bin from -2, a complex mid and side. The transform leaves its samples here. */
  final float[] values;

  int frames;
  int binCount;
  boolean transformed;
  double power;

  private final HopTransform transform;

  /** An empty sum. All that share a transform belong to one thread at a time. */
  public HopSum(HopTransform transform) {
    this.transform = transform;
    values = new float[STEREO_SIZE * (transform.longFrames() + BINS)];
  }

  /** A transform for sums like this one, on another thread. */
  public HopTransform newTransform() {
    return transform.sibling();
  }

  public int frames() {
    return frames;
  }

  /** About the mean power of its mid. */
  public double power() {
    return power;
  }

  /** Becomes a copy of a sum at the same sample rate. */
  public void setTo(HopSum other) {
    frames = other.frames;
    binCount = other.binCount;
    transformed = other.transformed;
    power = other.power;
    int length = transformed ? 2 * frames : STEREO_SIZE * binCount;
    System.arraycopy(other.values, 0, values, 0, length);
  }

  /** An array that starts with all of its mid, and then has all of its side. */
  public float[] samples() {
    if (!transformed) {
      transform.run(frames, values, binCount, values);
      transformed = true;
    }
    return values;
  }
}
