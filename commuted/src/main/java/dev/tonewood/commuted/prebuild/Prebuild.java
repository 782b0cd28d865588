package dev.tonewood.commuted.prebuild;

import dev.tonewood.body.Body;
import dev.tonewood.body.Structure;
import dev.tonewood.body.figures.FiguredBody;
import dev.tonewood.commuted.Instruments;
import dev.tonewood.commuted.design.InstrumentDesign;
import dev.tonewood.commuted.piano.PianoStringing;
import dev.tonewood.commuted.play.Prebuilt;
import dev.tonewood.commuted.play.Voicing;
import dev.tonewood.dsp.signal.Cents;
import java.io.IOException;
import java.nio.file.Path;

/**
 * Makes the {@link Prebuilt} parts: every built-in's body, and the keys of the grand piano. Those
 * take 7 MB, so the upright's are left to run time.
 */
public final class Prebuild {
  private Prebuild() {}

  /** Takes the folder of this module's classes. */
  public static void main(String[] args) throws IOException {
    Path classes = Path.of(args[0]);
    for (String name : Instruments.names()) {
      InstrumentDesign design = Instruments.named(name).design();
      Body body = new FiguredBody(design.body());
      Prebuilt.saveBody(design, body.stereo(Structure.SERIES, Prebuilt.RATE_HZ), classes);
    }
    // A copy is no built-in, so it reads nothing that an earlier build has left.
    InstrumentDesign piano = new InstrumentDesign(Instruments.piano().design().values());
    PianoStringing strings =
        new PianoStringing(new Voicing(piano, Cents::keyHz, Prebuilt.RATE_HZ), false);
    for (int key = piano.lowestKey(); key <= piano.highestKey(); key++) {
      Prebuilt.saveKey(piano, key, strings.pack(key), classes);
    }
  }
}
