package dev.tonewood.dsp.signal;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jtransforms.fft.DoubleFFT_1D;
import org.jtransforms.fft.FloatFFT_1D;
import org.visnow.jlargearrays.ConcurrencyUtils;

/**
 * The project's one FFT, by JTransforms. Sizes are powers of two, transforms work in place and are
 * not scaled, and a complex value is its real part followed by its imaginary part. A real signal's
 * bins are the lower half, with the real Nyquist bin in place of the zero imaginary part of DC.
 */
public final class Fft {
  // A plan of such a size only reads its tables, so threads share it.
  private static final AtomicReferenceArray<DoubleFFT_1D> DOUBLE_PLANS =
      new AtomicReferenceArray<>(Integer.SIZE);
  private static final AtomicReferenceArray<FloatFFT_1D> FLOAT_PLANS =
      new AtomicReferenceArray<>(Integer.SIZE);

  /** A plan is as large as its signal, so a longer one is not kept. */
  private static final int LONGEST_KEPT_PLAN = 1 << 19;

  static {
    // Its pool would outlive the call, and it answers an interrupt with a half-done transform.
    ConcurrencyUtils.setNumberOfThreads(1);
  }

  private Fft() {}

  /** A real signal becomes its bins. */
  public static void realForward(double[] signal) {
    doublePlan(signal.length).realForward(signal);
  }

  /** As above, in single precision, which is quicker for a long signal. */
  public static void realForward(float[] signal) {
    floatPlan(signal.length).realForward(signal);
  }

  /** A real signal's bins become the signal, times half its length. */
  public static void realInverse(double[] bins) {
    doublePlan(bins.length).realInverse(bins, false);
  }

  /** A complex signal becomes its bins. */
  public static void complexForward(float[] signal) {
    floatPlan(signal.length / 2).complexForward(signal);
  }

  /** Complex bins become the complex signal, times its length. */
  public static void complexInverse(float[] bins) {
    floatPlan(bins.length / 2).complexInverse(bins, false);
  }

  /** Makes the plan for a complex signal of so many floats, so that no transform has to. */
  public static void planComplex(int floats) {
    floatPlan(floats / 2);
  }

  private static DoubleFFT_1D doublePlan(int size) {
    DoubleFFT_1D plan = DOUBLE_PLANS.get(order(size));
    if (plan == null) {
      plan = new DoubleFFT_1D(size);
      if (size <= LONGEST_KEPT_PLAN) {
        DOUBLE_PLANS.set(order(size), plan);
      }
    }
    return plan;
  }

  private static FloatFFT_1D floatPlan(int size) {
    FloatFFT_1D plan = FLOAT_PLANS.get(order(size));
    if (plan == null) {
      plan = new FloatFFT_1D(size);
      if (size <= LONGEST_KEPT_PLAN) {
        FLOAT_PLANS.set(order(size), plan);
      }
    }
    return plan;
  }

  private static int order(int size) {
    if (Integer.bitCount(size) != 1) {
      throw new IllegalArgumentException("the size must be a power of two, not " + size);
    }
    return Integer.numberOfTrailingZeros(size);
  }
}
