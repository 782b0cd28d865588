package dev.tonewood.commuted.sympathy;

import dev.tonewood.commuted.play.Stroke;
import dev.tonewood.commuted.play.Voicing;
import dev.tonewood.dsp.Mode;
import dev.tonewood.string.StringDesign;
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
  final float knockShare;

  final float[] partialHz;
  final float[] bandwidthHz;

  /** Each partial's amplitude after a blow whose table has unit gain there. */
  final float[] amplitudes;

  private final Voicing voicing;
  private final int key;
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
