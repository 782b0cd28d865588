package dev.tonewood.compare;

import dev.tonewood.body.PlayableBody;
import dev.tonewood.body.Structure;
import java.util.Locale;

/**
 * The phrase as one structure plays it.
 *
 * @param body the table and the resonators that played it
 * @param responseErrorDb the error of the impulse response, by which the table's length is chosen
 * @param error the sound minus the reference
 * @param errorDb the energy of that error against the reference's
 * @param errorByLength the error of the impulse response over other lengths of table, in ms
 */
public record Variant(
    Structure structure,
    PlayableBody body,
    double responseErrorDb,
    double[] sound,
    double[] error,
    double errorDb,
    Trace errorByLength) {
  /** A complex pole, gain and state. */
  private static final int RESONATOR_BYTES = 6 * Double.BYTES;

  /** The structure's name on the command line, such as {@code parallel-commuted}. */
  public String name() {
    return structure.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The length of the table. */
  public double tableMs() {
    return 1000 * body.table().length / body.sampleRateHz();
  }

  /** The size of the resonators and of a table whose samples take so many bytes each. */
  public long memoryBytes(int sampleBytes) {
    return (long) sampleBytes * body.table().length + (long) RESONATOR_BYTES * body.modes().size();
  }

  /** How many strings are computed for each note. */
  public int stringsANote() {
    return body.duplicatesString() ? 2 : 1;
  }
}
