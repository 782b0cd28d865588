package dev.tonewood.commuted.sympathy;

import dev.tonewood.commuted.play.Stroke;
import dev.tonewood.string.modal.ModalString;

/**
 * Hands a note's motion to free strings, all at once. A free mode's phase hangs on fractions of a
 * millisecond, so it is drawn from the take's seed, and the powers of a hop's notes add.
 */
final class Coupling {
  private static final int PHASE_BITS = 6;
  private static final float[] COSINES = cosines();

  private final float[] outline = new float[PlayedKey.OUTLINE_HZ.length];
  private final float[] powers;
  private final float[] answer;
  private long phases;

  Coupling(long seed, int mostModes) {
    powers = new float[mostModes];
    answer = new float[mostModes];
    phases = seed;
  }

  private static float[] cosines() {
    float[] cosines = new float[1 << PHASE_BITS];
    for (int i = 0; i < cosines.length; i++) {
      cosines[i] = (float) Math.cos(2 * Math.PI * i / cosines.length);
    }
    return cosines;
  }

  /** A note as the free strings meet it. */
  static final class Source {
    final Stroke stroke = new Stroke();
    int key;
    float bendRatio;

    /** The frame at which the first hop after its stroke starts. */
    long hopStart;
  }

  /**
   * Gathers what a note gives each mode. Strings that were freed {@code lateSeconds} after the blow
   * miss it, and meet a weaker tone.
   */
  void gather(Source note, PlayedKey played, float lateSeconds, FreeBank bank) {
    Stroke stroke = note.stroke;
    if (lateSeconds == 0 && note.bendRatio == 1 && bank.keepsAnswers()) {
      float[] soft = bank.answer(played, stroke.layer);
      float[] hard = bank.answer(played, stroke.layer + 1);
      gather(soft, stroke.softGain, hard, stroke.hardGain, soft.length);
    } else {
      played.outline(stroke, outline);
      played.stir(bank.modes, outline, note.bendRatio, lateSeconds, answer);
      gather(answer, 1, answer, 0, bank.modes.length);
    }
  }

  private void gather(float[] one, float oneGain, float[] other, float otherGain, int count) {
    float[] sums = powers;
    for (int i = 0; i < count; i++) {
      float amplitude = oneGain * one[i] + otherGain * other[i];
      sums[i] += amplitude * amplitude;
    }
  }

  /** Gathers an amplitude for each mode, which the body has yet to shape. */
  void gather(float[] amplitudes) {
    gather(amplitudes, 1, amplitudes, 0, amplitudes.length);
  }

  /** Starts the bank's modes with all that was gathered, but for those that would go unheard. */
  void excite(FreeBank bank, ModalString strings, float audibleAmplitude) {
    for (int i = 0; i < bank.modes.length; i++) {
      // Knuth's linear congruential generator, whose top bits are the good ones.
      phases = phases * 6364136223846793005L + 1442695040888963407L;
      FreeMode mode = bank.modes[i];
      if (powers[i] * mode.bodyPower() > audibleAmplitude * audibleAmplitude) {
        excite(mode, i, (float) Math.sqrt(powers[i]), strings);
      }
      powers[i] = 0;
    }
  }

  private void excite(FreeMode mode, int index, float amplitude, ModalString strings) {
    int phase = (int) (phases >>> (Long.SIZE - PHASE_BITS));
    float re = amplitude * COSINES[phase];
    float im = amplitude * COSINES[(phase + COSINES.length / 4) % COSINES.length];
    strings.excite(
        index,
        re * mode.midRe() - im * mode.midIm(),
        re * mode.midIm() + im * mode.midRe(),
        re * mode.sideRe() - im * mode.sideIm(),
        re * mode.sideIm() + im * mode.sideRe());
  }
}
