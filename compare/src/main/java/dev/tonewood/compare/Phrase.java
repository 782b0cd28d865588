package dev.tonewood.compare;

import dev.tonewood.commuted.Tuning;
import dev.tonewood.dsp.signal.Curve;
import dev.tonewood.string.StringDesign;
import dev.tonewood.string.loop.LoopFilter;
import dev.tonewood.tables.Exciter;
import java.util.ArrayList;
import java.util.List;

/**
 * The notes that every structure plays, on waveguide strings: two arpeggios in fourths. They hold
 * all twelve pitch classes, so that no mode is favoured by chance. Nothing is damped, since a
 * string commutes with a body only while it does not change.
 */
final class Phrase {
  private static final int[] KEYS = {40, 45, 50, 55, 60, 65, 46, 51, 56, 61, 66, 71};
  private static final double SECONDS_A_NOTE = 0.16;

  // A plain, fairly bright string, so that errors in the treble are heard too.
  private static final Curve T60_SECONDS =
      new Curve(new double[] {100, 1000, 8000}, new double[] {3, 1.5, 0.25});
  private static final double INHARMONICITY = 2e-5;
  private static final double PLUCK_POSITION = 0.13;
  private static final double CONTACT_SECONDS = 0.0003;
  private static final int SHORTEST_PERIOD_FRAMES = 8;

  private final double sampleRateHz;
  private final List<LoopFilter> strings = new ArrayList<>();

  Phrase(double sampleRateHz) {
    this.sampleRateHz = sampleRateHz;
    Tuning tuning = Tuning.equal(440);
    for (int key : KEYS) {
      double hz = Math.min(tuning.frequencyHz(key), sampleRateHz / SHORTEST_PERIOD_FRAMES);
      StringDesign string = new StringDesign(hz, INHARMONICITY, T60_SECONDS, PLUCK_POSITION);
      strings.add(LoopFilter.of(string, sampleRateHz));
    }
  }

  int notes() {
    return strings.size();
  }

  /** The string of a note. The phrase repeats for as many notes as are asked for. */
  LoopFilter string(int note) {
    return strings.get(note % strings.size());
  }

  int framesANote() {
    return (int) (SECONDS_A_NOTE * sampleRateHz);
  }

  /** The force of a pick. */
  double[] pluck() {
    return Exciter.PICK.pulse(CONTACT_SECONDS, 1, 1, sampleRateHz);
  }
}
