package dev.tonewood.commuted.sympathy;

import dev.tonewood.commuted.play.Stroke;
import dev.tonewood.commuted.play.Voicing;
import dev.tonewood.dsp.Mode;
import dev.tonewood.string.StringDesign;
import dev.tonewood.string.modal.ModalString;
import org.jspecify.annotations.Nullable;

/** What a struck key offers the free strings: its partials, and the outline of its blow. */
final class PlayedKey {
  /** The blow's spectrum is known at frequencies half an octave apart. */
  static final float[] OUTLINE_HZ = outlineHz();

  private static final int MOST_PARTIALS = 96;

  /**
   * Above this pitch a blow stirs the free strings less, as the hammers grow lighter. It and the
   * exponent are fitted to the sound between a Yamaha C3's partials.
   */
  private static final double LIGHTER_FROM_HZ = 400;

  private static final double LIGHTER_EXPONENT = 0.8;

  /** How much of a middle key's knock the blow has. */
  private final float knockShare;

  private final float[] partialHz;
  private final float[] bandwidthHz;

  /** Each partial's amplitude after a blow whose table has unit gain there. */
  private final float[] amplitudes;

  private final Voicing voicing;
  final int key;
  private final float[] @Nullable [] outlines = new float[Voicing.LAYERS][];

  PlayedKey(Voicing voicing, int key) {
    this.voicing = voicing;
    this.key = key;
    StringDesign string = voicing.string(key);
    knockShare =
        (float) Math.pow(Math.min(1, LIGHTER_FROM_HZ / string.frequencyHz()), LIGHTER_EXPONENT);
    int count = 1;
    while (count < MOST_PARTIALS && string.partialHz(count + 1) < FreeStrings.HIGHEST_HZ) {
      count++;
    }
    partialHz = new float[count];
    bandwidthHz = new float[count];
    amplitudes = new float[count];
    double amplitude = 2 * string.frequencyHz() / voicing.sampleRateHz();
    for (int k = 0; k < count; k++) {
      double hz = string.partialHz(k + 1);
      partialHz[k] = (float) hz;
      bandwidthHz[k] = (float) Mode.withT60(hz, string.t60At(hz)).bandwidthHz();
      amplitudes[k] = (float) (amplitude * string.combGain(k + 1));
    }
  }

  private static float[] outlineHz() {
    float[] hz = new float[19];
    for (int i = 0; i < hz.length; i++) {
      hz[i] = (float) (FreeStrings.HIGHEST_HZ * Math.pow(2, (i + 1 - hz.length) / 2.0));
    }
    return hz;
  }

  /** Writes a stroke's gain at each of {@link #OUTLINE_HZ}, without the body. */
  void outline(Stroke stroke, float[] into) {
    float[] soft = outline(stroke.layer);
    float[] hard = outline(stroke.layer + 1);
    for (int i = 0; i < into.length; i++) {
      into[i] = stroke.softGain * soft[i] + stroke.hardGain * hard[i];
    }
  }

  /**
   * Writes the amplitude that a blow with this outline leaves in each free mode. A mode takes some
   * of the blow, and answers the nearest partial as a resonator does: with peak w / |w + j d|,
   * where d is the distance between the two and w their mean bandwidth.
   */
  void stir(FreeMode[] modes, float[] outline, float bendRatio, float lateSeconds, float[] into) {
    float[] knots = OUTLINE_HZ;
    int knot = 1;
    int k = 0;
    for (int i = 0; i < modes.length; i++) {
      FreeMode mode = modes[i];
      float hz = mode.frequencyHz() / bendRatio;
      while (k + 1 < partialHz.length && partialHz[k] + partialHz[k + 1] < 2 * hz) {
        k++;
      }
      while (knot + 1 < knots.length && knots[knot] < hz) {
        knot++;
      }
      float share = Math.min(1, (hz - knots[knot - 1]) / (knots[knot] - knots[knot - 1]));
      float gain = outline[knot - 1] + share * (outline[knot] - outline[knot - 1]);
      float width = (mode.bandwidthHz() + bandwidthHz[k]) / 2;
      float distance = hz - partialHz[k];
      float tone = mode.peak() * amplitudes[k] * width;
      float knock = mode.knock() * knockShare;
      if (lateSeconds > 0) {
        tone *= ModalString.gainAfter((float) Math.PI * bandwidthHz[k] * lateSeconds);
        knock = 0;
      }
      float power = tone * tone / (width * width + distance * distance) + knock * knock;
      into[i] = mode.key() == key ? 0 : gain * (float) Math.sqrt(power);
    }
  }

  float[] outline(int layer) {
    float[] outline = outlines[layer];
    if (outline == null) {
      outline = new float[OUTLINE_HZ.length];
      for (int i = 0; i < outline.length; i++) {
        outline[i] = (float) voicing.strokeGain(key, layer, OUTLINE_HZ[i]);
      }
      outlines[layer] = outline;
    }
    return outline;
  }
}
