package dev.tonewood.commuted.prebuild;

import dev.tonewood.commuted.Instrument;
import dev.tonewood.commuted.Instruments;
import dev.tonewood.commuted.design.InstrumentDesign;
import dev.tonewood.commuted.piano.PianoStringing;
import dev.tonewood.commuted.play.Prebuilt;
import dev.tonewood.commuted.play.Voicing;
import dev.tonewood.dsp.signal.Cents;
import java.io.IOException;
import java.nio.file.Path;

/**
 * Makes the {@link Prebuilt} parts: every built-in's body and regulation, and the keys of the grand
 * piano. Those take 11 MB, so the upright's are left to run time.
 */
public final class Prebuild {
  private Prebuild() {}

  /** Takes the folder of this module's classes. */
  public static void main(String[] args) throws IOException {
    Path classes = Path.of(args[0]);
    for (String name : Instruments.names()) {
      voice(Instruments.named(name)).prebuild(classes);
    }
    Voicing voicing = voice(Instruments.piano());
    InstrumentDesign piano = voicing.design();
    PianoStringing strings = new PianoStringing(voicing, false);
    // A live engine needs those beyond the compass too.
    for (int key = 0; key < Voicing.KEYS; key++) {
      Prebuilt.saveKey(piano, key, strings.pack(key), classes);
    }
  }

  // A copy is no built-in, so it reads nothing that an earlier build has left.
  private static Voicing voice(Instrument builtIn) {
    InstrumentDesign copy = new InstrumentDesign(builtIn.design().values());
    return new Voicing(copy, Cents::keyHz, Prebuilt.RATE_HZ);
  }
}
