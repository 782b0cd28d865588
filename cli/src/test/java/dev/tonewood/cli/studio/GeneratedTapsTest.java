package dev.tonewood.cli.studio;

import dev.tonewood.dsp.audio.SampleFormat;
import dev.tonewood.dsp.audio.WavWriter;
import dev.tonewood.testkit.Knocks;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;

/** Fewer taps at the microphone than the page asks for, so that it must notice the pause. */
class GeneratedTapsTest extends AtTheMicrophone {
  private static final int TAPS = 3;

  @Override
  Path taps() throws IOException {
    double[] tap = Knocks.threeModes(110);
    double[] taps = new Random(1).doubles(12 * tap.length, -1e-4, 1e-4).toArray();
    for (int n = 0; n < TAPS * tap.length; n++) {
      taps[2 * tap.length + n] += tap[n % tap.length];
    }
    Path file = folder.resolve("taps.wav");
    WavWriter.write(file, Knocks.RATE_HZ, SampleFormat.S16, taps);
    return file;
  }

  @Override
  List<String> modes() {
    return List.of("110 Hz", "220 Hz", "440 Hz");
  }
}
