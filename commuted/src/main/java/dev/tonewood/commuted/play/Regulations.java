package dev.tonewood.commuted.play;

import dev.tonewood.commuted.design.InstrumentDesign;
import dev.tonewood.commuted.design.Strings;
import dev.tonewood.dsp.signal.Decibels;
import dev.tonewood.string.StringDesign;
import org.jspecify.annotations.Nullable;

/** Each key's {@link Regulation}, found when it is first asked for. */
final class Regulations {
  private final Voicing voicing;
  private final PlayedBody body;
  private final Registers registers;
  private final RegulatedGain regulated;
  private final double @Nullable [] prebuilt;
  private final @Nullable Regulation[] ofKey = new Regulation[Voicing.KEYS];

  Regulations(Voicing voicing, PlayedBody body, Registers registers, RegulatedGain regulated) {
    this.voicing = voicing;
    this.body = body;
    this.registers = registers;
    this.regulated = regulated;
    prebuilt = body.faded() ? Prebuilt.regulations(voicing.design(), voicing.sampleRateHz()) : null;
  }

  Regulation of(int key) {
    Regulation regulation = ofKey[key];
    if (regulation == null) {
      regulation =
          prebuilt != null && voicing.isUsual(key)
              ? new Regulation(prebuilt, key)
              : predict(key, regulated);
      ofKey[key] = regulation;
    }
    return regulation;
  }

  /** Those of every key, for {@link Prebuilt}. */
  double[] figures() {
    double[] figures = new double[Regulation.FIGURES * Voicing.KEYS];
    for (int key = 0; key < Voicing.KEYS; key++) {
      of(key).copyTo(figures, key);
    }
    return figures;
  }

  /** One gain for all keys, so that another body keeps its own strong and weak notes. */
  double matchingGain() {
    InstrumentDesign design = voicing.design();
    double power = 0;
    int count = 0;
    for (int key = design.lowestKey(); key <= design.highestKey(); key++) {
      if (voicing.isPlayable(key)) {
        double level = predict(key, RegulatedGain.of(body.spectrum())).level(1, 1);
        power += Math.pow(level / of(key).level(1, 1), 2);
        count++;
      }
    }
    return power > 0 ? Math.sqrt(count / power) : 1;
  }

  private Regulation predict(int key, RegulatedGain gain) {
    StringDesign string = voicing.string(key);
    Strings strings = voicing.design().strings();
    int toneKey = voicing.toneKey(key);
    Regulation.Ringing ringing =
        new Regulation.Ringing(
            voicing.knockGain(key),
            Decibels.toGain(strings.aftersoundDb().at(toneKey)),
            strings.aftersoundRatio().geometricAt(toneKey),
            switch (strings.model()) {
              case WAVEGUIDE -> 1 / string.frequencyHz();
              case MODAL -> 0;
            },
            registers.sideGain(toneKey) * voicing.sideCarried(key));
    return new Regulation(string, registers.tables(toneKey), ringing, gain, body);
  }
}
