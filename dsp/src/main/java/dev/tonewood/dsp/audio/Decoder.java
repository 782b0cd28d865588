package dev.tonewood.dsp.audio;

import dev.tonewood.dsp.BadInputException;
import java.io.IOException;

/** One file of one format. */
interface Decoder {
  /** What a header says. */
  record AudioShape(int channels, double sampleRateHz, long frames) {}

  AudioShape shape() throws BadInputException;

  /** Starts the intake, and gives it every block of samples. */
  void decode(Intake intake) throws IOException;
}
