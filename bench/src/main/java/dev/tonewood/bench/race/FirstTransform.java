package dev.tonewood.bench.race;

import dev.tonewood.dsp.signal.Fft;

/** Prints the milliseconds that a JVM's first FFT takes, at the size of a piano's hop. */
public final class FirstTransform {
  private FirstTransform() {}

  /** Takes no arguments. */
  public static void main(String[] args) {
    float[] bins = new float[2048];
    long start = System.nanoTime();
    Fft.complexInverse(bins);
    System.out.println((System.nanoTime() - start) / 1e6);
  }
}
