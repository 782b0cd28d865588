package dev.tonewood.dsp.audio;

import java.io.EOFException;
import java.util.Arrays;
import java.util.zip.DataFormatException;

/** One channel of a FLAC frame: a linear predictor and its Rice-coded residual (RFC 9639). */
final class FlacSubframe {
  private static final int CONSTANT = 0;
  private static final int VERBATIM = 1;
  private static final int FIRST_FIXED = 8;
  private static final int FIRST_LPC = 32;
  private static final long[][] FIXED_PREDICTORS = {{}, {1}, {2, -1}, {3, -3, 1}, {4, -6, 4, -1}};
  private static final String MALFORMED = "a frame is malformed";

  private FlacSubframe() {}

  static long[] read(BitReader in, int length, int frameBits)
      throws EOFException, DataFormatException {
    int type = in.field(7);
    long wastedBits = in.field(1) == 0 ? 0 : in.unary() + 1;
    require(wastedBits < frameBits, MALFORMED);
    int bits = frameBits - (int) wastedBits;
    long[] samples = new long[length];
    if (type == CONSTANT) {
      Arrays.fill(samples, in.signed(bits));
    } else if (type == VERBATIM) {
      readPlain(in, samples, 0, length, bits);
    } else if (type >= FIRST_FIXED && type < FIRST_FIXED + FIXED_PREDICTORS.length) {
      long[] predictor = FIXED_PREDICTORS[type - FIRST_FIXED];
      readPlain(in, samples, 0, predictor.length, bits);
      predict(in, samples, predictor, 0);
    } else {
      require(type >= FIRST_LPC && type < 2 * FIRST_LPC, MALFORMED);
      long[] predictor = new long[type - FIRST_LPC + 1];
      readPlain(in, samples, 0, predictor.length, bits);
      int precision = in.field(4) + 1;
      int shift = (int) in.signed(5);
      require(shift >= 0, MALFORMED);
      readPlain(in, predictor, 0, predictor.length, precision);
      predict(in, samples, predictor, shift);
    }
    for (int n = 0; n < length; n++) {
      samples[n] <<= wastedBits;
    }
    return samples;
  }

  static void require(boolean condition, String otherwise) throws DataFormatException {
    if (!condition) {
      throw new DataFormatException(otherwise);
    }
  }

  private static void predict(BitReader in, long[] samples, long[] predictor, int shift)
      throws EOFException, DataFormatException {
    readResidual(in, samples, predictor.length);
    for (int n = predictor.length; n < samples.length; n++) {
      long sum = 0;
      for (int k = 0; k < predictor.length; k++) {
        sum += predictor[k] * samples[n - 1 - k];
      }
      samples[n] += sum >> shift;
    }
  }

  private static void readResidual(BitReader in, long[] samples, int order)
      throws EOFException, DataFormatException {
    int method = in.field(2);
    int partitions = 1 << in.field(4);
    int each = samples.length / partitions;
    require(method < 2 && each * partitions == samples.length && each >= order, MALFORMED);
    int parameterBits = 4 + method;
    int escape = (1 << parameterBits) - 1;
    for (int partition = 0; partition < partitions; partition++) {
      int from = Math.max(order, partition * each);
      int to = (partition + 1) * each;
      int parameter = in.field(parameterBits);
      if (parameter == escape) {
        readPlain(in, samples, from, to, in.field(5));
        continue;
      }
      for (int n = from; n < to; n++) {
        long folded = in.unary() << parameter | in.unsigned(parameter);
        samples[n] = folded >>> 1 ^ -(folded & 1);
      }
    }
  }

  private static void readPlain(BitReader in, long[] into, int from, int to, int bits)
      throws EOFException, DataFormatException {
    require(to <= into.length, MALFORMED);
    for (int n = from; n < to; n++) {
      into[n] = in.signed(bits);
    }
  }
}
