package dev.tonewood.cli.studio;

import dev.tonewood.testkit.SharedData;
import java.nio.file.Path;
import java.util.List;

/** A real guitar's eight taps at the microphone. */
class RealTapsTest extends AtTheMicrophone {
  static final String FILE = "bodies/guitar-eight-taps.wav";

  @Override
  Path taps() {
    return SharedData.path(FILE);
  }

  @Override
  List<String> modes() {
    return List.of("87 Hz", "164 Hz");
  }
}
