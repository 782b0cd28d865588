package dev.tonewood.dsp.audio;

import dev.tonewood.dsp.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/**
 * The samples of a WAV or AIFF file.
 *
 * @param bytesToEnd from the first sample to the end of the file
 * @param presentBytes how many of them are samples
 * @param statedBytes how many the header says there are
 * @param warnings what was wrong with the header
 */
record PcmDecoder(
    Source source,
    PcmLayout layout,
    int bytesToEnd,
    long presentBytes,
    long statedBytes,
    List<String> warnings)
    implements Decoder {

  @Override
  public AudioShape shape() throws BadInputException {
    source.checkLayout(layout.channels(), layout.rateHz());
    if (!layout.hasKnownSize()) {
      throw source.refusal(
          "its header is damaged: it gives samples of " + layout.sampleBytes() + " bytes");
    }
    long frames = presentBytes / layout.frameBytes();
    return new AudioShape(layout.channels(), layout.rateHz(), frames);
  }

  @Override
  public void decode(Intake intake) throws IOException {
    long frames = shape().frames();
    warnings.forEach(intake::warn);
    intake.start(layout.channels(), layout.rateHz(), frames);
    try (InputStream in = source.last(bytesToEnd)) {
      layout.decode(in, frames, intake);
    }
    if (intake.frames() < statedBytes / layout.frameBytes()) {
      intake.warnCutShort(statedBytes / layout.frameBytes());
    }
  }
}
