package dev.tonewood.string.modal;

/** Sums one span of partials. Its twins do the same arithmetic in the same order. */
interface SpanKernel {
  /**
   * Writes the sum of (Re a + t Re b) cos(w t) - (Im a + t Im b) sin(w t) over the first {@code
   * count} partials that {@code ringing} names, whose envelopes are in {@code spans}.
   */
  void sum(Spans spans, PartialBank bank, int[] ringing, int count, float[] output, int at);
}
