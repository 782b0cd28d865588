package dev.tonewood.commuted.piano;

import dev.tonewood.commuted.play.Performer;
import dev.tonewood.dsp.kernel.MixKernels;
import dev.tonewood.string.modal.ModalString;
import dev.tonewood.string.modal.Spans;
import java.util.Arrays;

/** One block of working space, which all of an instrument's voices use in turn. */
final class Workspace {
  final Spans spans = new Spans();
  final float[] wave = new float[Performer.BLOCK_FRAMES];
  final double[] input = new double[Performer.BLOCK_FRAMES];
  final double[] phantomInput = new double[Performer.BLOCK_FRAMES];
  final double[] output = new double[Performer.BLOCK_FRAMES];

  /** Takes a blow by itself, so that its motion can be added to a string that is further on. */
  final ModalString spare = new ModalString();

  /** Whether every string is played the plain way. */
  final boolean reference;

  private final float[] first = new float[Performer.BLOCK_FRAMES];
  private final float[] second = new float[Performer.BLOCK_FRAMES];

  Workspace(boolean reference) {
    this.reference = reference;
  }

  /** Adds two signals, from a position in them, to the rest of the wave. */
  void addToWave(float[] a, float gainA, float[] b, float gainB, int position, int from) {
    System.arraycopy(a, position, first, from, wave.length - from);
    System.arraycopy(b, position, second, from, wave.length - from);
    MixKernels.SHARED.current().addPair(first, gainA, second, gainB, wave, from, wave.length);
  }

  void clearPlain() {
    Arrays.fill(input, 0);
    Arrays.fill(phantomInput, 0);
    Arrays.fill(output, 0);
  }

  void outputToWave() {
    for (int n = 0; n < wave.length; n++) {
      wave[n] = (float) output[n];
    }
  }
}
