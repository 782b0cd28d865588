package dev.tonewood.commuted.output.encode;

/** One channel of a FLAC frame: a linear predictor and its Rice-coded residual (RFC 9639). */
final class FlacSubframeWriter {
  private static final int CONSTANT = 0;
  private static final int VERBATIM = 1;
  private static final int FIRST_LPC = 32;
  private static final int FOUR_BIT_PARAMETERS = 0;
  private static final int FIVE_BIT_PARAMETERS = 1;
  private static final int LARGEST_FOUR_BIT_PARAMETER = 14;
  // Each part has its own Rice parameter, so that an attack does not cost the whole block.
  private static final int PARTITION_ORDER = 3;
  // The predictor, the codes that announce it, and the Rice parameters.
  private static final int MOST_OVERHEAD_BITS = 1024;

  private final LinearPredictor predictor;
  private final int[] folded;
  private final int[] parameters = new int[1 << PARTITION_ORDER];
  private int largestParameter;

  FlacSubframeWriter(int mostFrames) {
    predictor = new LinearPredictor(mostFrames);
    folded = new int[mostFrames];
  }

  void write(int[] samples, int length, int bits, BitWriter out) {
    int partitionOrder = length == folded.length ? PARTITION_ORDER : 0;
    if (isConstant(samples, length)) {
      putStart(CONSTANT, samples, 1, bits, out);
    } else if (length > LinearPredictor.ORDER
        && predictor.fit(samples, length)
        && predictor.foldedResidual(samples, length, folded)
        && chooseParameters(length, partitionOrder) + MOST_OVERHEAD_BITS < (long) length * bits) {
      putStart(FIRST_LPC + LinearPredictor.ORDER - 1, samples, LinearPredictor.ORDER, bits, out);
      predictor.write(out);
      putResidual(length, partitionOrder, out);
    } else {
      putStart(VERBATIM, samples, length, bits, out);
    }
  }

  private static void putStart(int type, int[] samples, int count, int bits, BitWriter out) {
    out.put(type, 7);
    out.put(0, 1); // no low bits are left out
    for (int n = 0; n < count; n++) {
      out.put(samples[n], bits);
    }
  }

  /** Returns an upper bound on the residual's bits. */
  private long chooseParameters(int length, int partitionOrder) {
    int each = length >> partitionOrder;
    long bits = 0;
    largestParameter = 0;
    for (int part = 0; part < 1 << partitionOrder; part++) {
      int from = Math.max(LinearPredictor.ORDER, part * each);
      int count = (part + 1) * each - from;
      long sum = 0;
      for (int n = from; n < from + count; n++) {
        sum += folded[n];
      }
      int parameter = 0;
      while (sum >> (parameter + 1) > count) {
        parameter++;
      }
      parameters[part] = parameter;
      largestParameter = Math.max(largestParameter, parameter);
      bits += (sum >> parameter) + (long) count * (parameter + 1);
    }
    return bits;
  }

  private void putResidual(int length, int partitionOrder, BitWriter out) {
    boolean wide = largestParameter > LARGEST_FOUR_BIT_PARAMETER;
    out.put(wide ? FIVE_BIT_PARAMETERS : FOUR_BIT_PARAMETERS, 2);
    out.put(partitionOrder, 4);
    int each = length >> partitionOrder;
    for (int part = 0; part < 1 << partitionOrder; part++) {
      int parameter = parameters[part];
      out.put(parameter, wide ? 5 : 4);
      for (int n = Math.max(LinearPredictor.ORDER, part * each); n < (part + 1) * each; n++) {
        out.putRice(folded[n], parameter);
      }
    }
  }

  private static boolean isConstant(int[] samples, int length) {
    for (int n = 1; n < length; n++) {
      if (samples[n] != samples[0]) {
        return false;
      }
    }
    return true;
  }
}
