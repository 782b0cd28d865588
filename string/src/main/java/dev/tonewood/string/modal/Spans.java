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

  /** Sums of cosines, whose differences are the sums of sines. They need a frame at each end. */
  final float[] sineSum = new float[LONGEST_HALF + 2];

  final float[] sineSlope = new float[LONGEST_HALF + 2];

  /** Compiles the fastest kernel now, so that it is there for the first note. */
  public static void warmUp() {
    SpanKernels.SWITCH.warmUp();
  }

  /** Writes the frame that lies just past the carriers' tables, at an index of the sines' sums. */
  void addEdges(PartialBank bank, int[] ringing, int count, int index) {
    float sum = 0;
    float slope = 0;
    for (int i = 0; i < count; i++) {
      sum += envelopes[4 * i + 2] * bank.edges[ringing[i]];
      slope += envelopes[4 * i + 3] * bank.edges[ringing[i]];
    }
    sineSum[index] = sum;
    sineSlope[index] = slope;
  }

  void sum(PartialBank bank, int[] ringing, int count, float[] output, int at) {
    SpanKernels.SWITCH.countUse();
    SpanKernels.SWITCH.current().sum(this, bank, ringing, count, output, at);
  }
}
