package dev.tonewood.commuted.piano;

import dev.tonewood.commuted.play.Performer;
import dev.tonewood.commuted.play.Ramp;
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

  private final float[] aligned = new float[Performer.BLOCK_FRAMES];

  Workspace(boolean reference) {
    this.reference = reference;
  }

  /** Copying first gives both arrays the same index, without which C2 would not vectorise. */
  void addToWave(float[] samples, int position, float gain, int from) {
    System.arraycopy(samples, position, aligned, from, wave.length - from);
    Ramp.add(aligned, gain, gain, wave, from, wave.length);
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
