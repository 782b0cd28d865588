package dev.tonewood.commuted;

import dev.tonewood.commuted.design.InstrumentDesign;
import dev.tonewood.commuted.design.Strings;
import dev.tonewood.dsp.signal.Curve;
import dev.tonewood.testkit.Measure;

/** A built-in instrument with no sympathy, and with one figure for all keys of each given kind. */
record Restrung(
    String name, double aftersoundDb, double detuneCents, int unisons, double bridgeLoss) {

  /** Only the prompt sound, so that a partial decays in a straight line. */
  static Restrung bare(String name, double bridgeLoss) {
    return new Restrung(name, -200, 0, 1, bridgeLoss);
  }

  InstrumentDesign design() {
    InstrumentDesign design = Instruments.named(name).design();
    Strings was = design.strings();
    Strings strings =
        new Strings(
            was.model(),
            was.tuningCents(),
            was.inharmonicity(),
            was.t60Seconds(),
            was.aftersoundRatio(),
            Curve.constant(aftersoundDb),
            Curve.constant(detuneCents),
            Curve.constant(unisons),
            was.dampedT60Seconds(),
            was.highestDampedKey(),
            -120,
            was.phantomDb(),
            bridgeLoss,
            was.fretted());
    return new InstrumentDesign(
        name,
        design.description(),
        design.programs(),
        design.lowestKey(),
        design.highestKey(),
        design.stereoWidth(),
        strings,
        design.touch(),
        design.body());
  }

  EngineBuilder dry() {
    return Engine.builder().room(0).instrument(Instrument.of(design()));
  }

  Take take() {
    return new Take(dry());
  }

  double t60Seconds(int key) {
    return design()
        .strings()
        .t60Seconds()
        .geometricAtKey(key)
        .geometricAtFrequency(Measure.keyHz(key));
  }
}
