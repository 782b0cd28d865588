package dev.tonewood.string.modal;

/** Working space in which strings sum their partials. One thread may share it among many. */
public final class Spans {
  static final int LONGEST_HALF = PartialBank.BLOCK_FRAMES / 2;

  /** The time from the middle of a span to each frame of its later half. */
  static final float[] TIMES = new float[LONGEST_HALF];

  static {
    for (int i = 0; i < TIMES.length; i++) {
      TIMES[i] = i + 0.5f;
    }
  }

  /** For each ringing partial: Re a, Re b, Im a and Im b of its envelope a + b t. */
  final float[] envelopes = new float[4 * (PartialBank.MOST_PARTIALS + 1)];

  final float[] cosineSum = new float[LONGEST_HALF];
  final float[] cosineSlope = new float[LONGEST_HALF];
  final float[] sineSum = new float[LONGEST_HALF];
  final float[] sineSlope = new float[LONGEST_HALF];

  private final float[] before = new float[LONGEST_HALF];
  private final float[] after = new float[LONGEST_HALF];

  /** Compiles the fastest kernel now, so that it is there for the first note. */
  public static void warmUp() {
    SpanKernels.SWITCH.warmUp();
  }

  /**
   * A kernel leaves the later half in the cosines' sum, and the earlier, backwards, in the sines'.
   */
  void joinHalves(int half, float[] output, int at) {
    System.arraycopy(cosineSum, 0, output, at + half, half);
    float[] backwards = sineSum;
    int last = at + half - 1;
    for (int i = 0; i < half; i++) {
      output[last - i] = backwards[i];
    }
  }

  /** Turns the sums that were made from cosines for the sines' sake into sums of sines. */
  void takeSines(PartialBank bank, int[] ringing, int count) {
    float sumEdge = 0;
    float slopeEdge = 0;
    for (int i = 0; i < count; i++) {
      sumEdge += envelopes[4 * i + 2] * bank.edges[ringing[i]];
      slopeEdge += envelopes[4 * i + 3] * bank.edges[ringing[i]];
    }
    difference(sineSum, sumEdge, bank.spanFrames / 2);
    difference(sineSlope, slopeEdge, bank.spanFrames / 2);
  }

  private void difference(float[] sum, float edge, int half) {
    float[] earlier = before;
    float[] later = after;
    earlier[0] = sum[0];
    System.arraycopy(sum, 0, earlier, 1, half - 1);
    System.arraycopy(sum, 1, later, 0, half - 1);
    later[half - 1] = edge;
    for (int i = 0; i < half; i++) {
      sum[i] = earlier[i] - later[i];
    }
  }

  void sum(PartialBank bank, int[] ringing, int count, float[] output, int at) {
    SpanKernels.SWITCH.current().sum(this, bank, ringing, count, output, at);
  }
}
