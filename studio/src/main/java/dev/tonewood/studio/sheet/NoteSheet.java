package dev.tonewood.studio.sheet;

import dev.tonewood.compare.Trace;
import dev.tonewood.dsp.signal.Cents;
import dev.tonewood.studio.sound.Sound;
import java.util.Arrays;
import java.util.Map;

/** A note's spectrum over Hz, and its decay over milliseconds. */
public record NoteSheet(Trace spectrum, Trace decay) {
  /** How much of a decay is shown. */
  public static final int SHOWN_SECONDS = 3;

  private static final double BELOW_THE_NOTE = 0.35;
  private static final double MOST_PARTIALS = 40;
  private static final double HIGHEST_HZ = 16_000;
  private static final int SPECTRUM_FRAMES = 2 * Sound.RATE_HZ;

  /** Two notes of one key, by name. The first one's highest partial is 0 dB for both. */
  public static Map<String, NoteSheet> pair(
      int key, String firstName, double[] first, String secondName, double[] second) {
    double hz = Cents.keyHz(key);
    Trace firstSpectrum = spectrum(first, hz);
    double topDb = firstSpectrum.peakDb();
    return Map.of(
        firstName, new NoteSheet(Traces.plain(firstSpectrum, topDb), decay(first)),
        secondName, new NoteSheet(Traces.plain(spectrum(second, hz), topDb), decay(second)));
  }

  private static Trace spectrum(double[] note, double hz) {
    return Trace.spectrum(
        Arrays.copyOf(note, SPECTRUM_FRAMES),
        Sound.RATE_HZ,
        BELOW_THE_NOTE * hz,
        Math.min(HIGHEST_HZ, MOST_PARTIALS * hz));
  }

  private static Trace decay(double[] note) {
    int frames = Math.min(note.length, SHOWN_SECONDS * Sound.RATE_HZ);
    return Traces.plain(Trace.decay(note, Sound.RATE_HZ, frames), 0);
  }
}
