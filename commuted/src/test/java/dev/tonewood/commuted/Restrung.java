package dev.tonewood.commuted;

import dev.tonewood.commuted.design.BodyKeys;
import dev.tonewood.commuted.design.InstrumentDesign;
import dev.tonewood.commuted.design.Strings;
import dev.tonewood.commuted.design.Touch;
import dev.tonewood.dsp.signal.Curve;
import dev.tonewood.testkit.Measure;

/**
 * A built-in instrument with no sympathy, noise, tail or stereo body, and with one figure for all
 * keys of each given kind.
 */
record Restrung(
    String name, double aftersoundDb, double detuneCents, int unisons, double bridgeLoss) {

  /** Only the prompt sound, so that a partial decays in a straight line. */
  static Restrung bare(String name, double bridgeLoss) {
    return new Restrung(name, -200, 0, 1, bridgeLoss);
  }

  InstrumentDesign design() {
    return Instruments.named(name)
        .design()
        .with(Strings.AFTERSOUND_DB, Curve.constant(aftersoundDb))
        .with(Strings.DETUNE_CENTS, Curve.constant(detuneCents))
        .with(Strings.UNISONS, Curve.constant(unisons))
        .with(BodyKeys.STEREO, 0.0)
        .with(BodyKeys.TAIL_DB, BodyKeys.NO_TAIL_DB)
        .with(Touch.NOISE_DB, -120.0)
        .with(Strings.SYMPATHY_DB, -120.0)
        .with(Strings.BRIDGE_LOSS, bridgeLoss);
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
