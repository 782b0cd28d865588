package dev.tonewood.commuted.sympathy;

import dev.tonewood.commuted.play.Stroke;
import dev.tonewood.string.modal.ModalString;

/**
 * Hands a note's motion to free strings, all at once. A free mode takes some of the blow, and
 * answers the nearest played partial as a resonator does: with the amplitude peak w / |w + j d|,
 * where d is the distance between the two and w their mean bandwidth. Its phase hangs on fractions
 * of a millisecond, so it is drawn from the take's seed, and the powers of a hop's notes add.
 */
final class Coupling {
  private static final int PHASE_BITS = 6;
  private static final float[] COSINES = cosines();

  private final float[] outline = new float[PlayedKey.OUTLINE_HZ.length];
  private final float[] powers;
  private long phases;

  Coupling(long seed, int mostModes) {
    powers = new float[mostModes];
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

    /** The hop in which it was struck. */
    long hop;
  }

  /**
   * Gathers what a note gives each mode. Strings that were freed {@code lateSeconds} after the blow
   * miss it, and meet a weaker tone.
   */
  void gather(Source note, PlayedKey played, float lateSeconds, FreeBank bank) {
    played.outline(note.stroke, outline);
    float[] knots = PlayedKey.OUTLINE_HZ;
    float[] partialHz = played.partialHz;
    int knot = 1;
    int k = 0;
    for (int i = 0; i < bank.modes.length; i++) {
      FreeMode mode = bank.modes[i];
      if (mode.key() == note.key) {
        continue;
      }
      float hz = mode.frequencyHz() / note.bendRatio;
      while (k + 1 < partialHz.length && partialHz[k] + partialHz[k + 1] < 2 * hz) {
        k++;
      }
      while (knot + 1 < knots.length && knots[knot] < hz) {
        knot++;
      }
      float share = Math.min(1, (hz - knots[knot - 1]) / (knots[knot] - knots[knot - 1]));
      float gain = outline[knot - 1] + share * (outline[knot] - outline[knot - 1]);
      float width = (mode.bandwidthHz() + played.bandwidthHz[k]) / 2;
      float distance = hz - partialHz[k];
      float tone = mode.peak() * played.amplitudes[k] * width;
      float knock = mode.knock() * played.knockShare;
      if (lateSeconds > 0) {
        tone *= ModalString.gainAfter((float) Math.PI * played.bandwidthHz[k] * lateSeconds);
        knock = 0;
      }
      float power = tone * tone / (width * width + distance * distance) + knock * knock;
      powers[i] += gain * gain * power;
    }
  }

  /** Gathers an amplitude for each mode, which the body has yet to shape. */
  void gather(float[] amplitudes) {
    for (int i = 0; i < amplitudes.length; i++) {
      powers[i] += amplitudes[i] * amplitudes[i];
    }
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
