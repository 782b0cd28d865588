package dev.tonewood.commuted.sympathy;

import dev.tonewood.commuted.play.Voicing;
import dev.tonewood.dsp.Mode;
import dev.tonewood.string.modal.PartialBank;
import dev.tonewood.string.modal.StringMode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The modes of strings that are freed and damped together, in rising order. */
final class FreeBank {
  final FreeMode[] modes;
  final PartialBank partials;

  /** By played key and layer. Only a bank that every note meets has room for them. */
  private final float[] @Nullable [] answers;

  /** {@code damperNepersASecond} gives, for each key, how fast a full damper takes it down. */
  FreeBank(
      List<FreeMode> unsorted,
      double[] damperNepersASecond,
      boolean keepsAnswers,
      double sampleRateHz) {
    answers = new float[keepsAnswers ? Voicing.KEYS * Voicing.LAYERS : 0][];
    List<FreeMode> rising = new ArrayList<>(unsorted);
    rising.sort(null);
    modes = rising.toArray(new FreeMode[0]);
    List<StringMode> poles = new ArrayList<>();
    for (FreeMode mode : modes) {
      Mode pole = Mode.of(mode.frequencyHz(), mode.bandwidthHz());
      poles.add(StringMode.panned(pole, 0).withDamperShare(damperNepersASecond[mode.key()]));
    }
    partials = new PartialBank(poles, sampleRateHz, modes.length);
  }

  boolean keepsAnswers() {
    return answers.length > 0;
  }

  /** The amplitude that one layer of an unbent key leaves in each mode. */
  float[] answer(PlayedKey played, int layer) {
    float[] answer = answers[Voicing.LAYERS * played.key + layer];
    if (answer == null) {
      answer = new float[modes.length];
      played.stir(modes, played.outline(layer), 1, 0, answer);
      answers[Voicing.LAYERS * played.key + layer] = answer;
    }
    return answer;
  }
}
