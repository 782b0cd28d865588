package dev.tonewood.compare;

import dev.tonewood.body.FactoredBody;
import dev.tonewood.body.band.Band;
import dev.tonewood.body.band.BandEnergy;
import dev.tonewood.dsp.Section;
import dev.tonewood.dsp.signal.Decibels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * How much of a body a tap shows.
 *
 * @param trebleDb the energy of the octave around 2 kHz, against that of the whole response
 * @param trustedHz see {@link FactoredBody#trustedHz}
 */
public record TapQuality(double trebleDb, double trustedHz) {
  private static final Band TREBLE = Band.around(2000, 1);

  /** Hard taps on the reference bodies give -8 to -26 dB, and a fingertip on a guitar -45 dB. */
  private static final double SOFT_DB = -30;

  /** Measures a body's model. */
  public static TapQuality of(FactoredBody body) {
    double rateHz = body.sampleRateHz();
    double[] table = body.table();
    double[] response = Arrays.copyOf(table, Math.max(table.length, body.plainFrames()));
    BandEnergy energy = BandEnergy.of(Section.cascade(body.sections(), response), rateHz);
    return new TapQuality(Decibels.ofPower(energy.in(TREBLE) / energy.total()), body.trustedHz());
  }

  /**
   * What was done to a body's recording, whether its tap is soft, and how far it can be trusted.
   */
  public static List<String> remarks(FactoredBody body) {
    TapQuality quality = of(body);
    List<String> remarks = new ArrayList<>();
    for (String note : body.notes()) {
      remarks.add(
          note.isEmpty()
              ? note
              : note.substring(0, 1).toUpperCase(Locale.ROOT) + note.substring(1) + ".");
    }
    if (quality.isSoft()) {
      remarks.add(
          "The tap is soft: it has little treble. Something small and hard, such as a pencil, shows"
              + " more of the body.");
    }
    remarks.add(
        String.format(
            Locale.ROOT,
            "It can be trusted up to %.1f kHz. Above that, an instrument plays its own body.",
            quality.trustedHz / 1000));
    return remarks;
  }

  /** Whether the tap left the treble almost unexcited. */
  public boolean isSoft() {
    return trebleDb < SOFT_DB;
  }
}
