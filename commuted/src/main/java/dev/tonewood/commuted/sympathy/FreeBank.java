package dev.tonewood.commuted.sympathy;

import dev.tonewood.dsp.Mode;
import dev.tonewood.string.modal.PartialBank;
import dev.tonewood.string.modal.StringMode;
import java.util.ArrayList;
import java.util.List;

/** The modes of strings that are freed and damped together, in rising order. */
final class FreeBank {
  final FreeMode[] modes;
  final PartialBank partials;

  /** {@code damperNepers} gives, for each key, how far a full damper takes it down in one hop. */
  FreeBank(List<FreeMode> unsorted, double[] damperNepers, double sampleRateHz) {
    List<FreeMode> rising = new ArrayList<>(unsorted);
    rising.sort(null);
    modes = rising.toArray(new FreeMode[0]);
    List<StringMode> poles = new ArrayList<>();
    for (FreeMode mode : modes) {
      Mode pole = Mode.of(mode.frequencyHz(), mode.bandwidthHz());
      poles.add(StringMode.panned(pole, 0).withDamperShare(damperNepers[mode.key()]));
    }
    partials = new PartialBank(poles, sampleRateHz, modes.length);
  }
}
