package dev.tonewood.commuted;

import java.io.IOException;
import java.nio.file.Path;

/**
 * Reads tunings in the formats of Manuel Op de Coul's program Scala: scales ({@code .scl}) and
 * keyboard maps ({@code .kbm}). An {@link IOException} has one line that names the file, the line
 * in it and the cause.
 */
public final class Scala {
  private static final int MIDDLE_C = 60;

  private Scala() {}

  /** Reads a scale whose first degree, 1/1, is middle C at its usual 261.63 Hz. */
  public static Tuning read(Path file) throws IOException {
    return read(file, 440);
  }

  /**
   * Reads a scale and lays it on successive keys, repeating at its last interval. Its first degree
   * is key 60, at the pitch that this key has in equal temperament with A4 at {@code a4Hz}.
   */
  public static Tuning read(Path file, double a4Hz) throws IOException {
    double middleHz = Tuning.equal(a4Hz).frequencyHz(MIDDLE_C);
    return ScalaMap.linear(MIDDLE_C, middleHz).tune(ScalaScale.read(new ScalaLines(file)));
  }

  /**
   * Reads a scale and lays it on the keys as a map says. A key that the map leaves unmapped is
   * silent, and one outside its range keeps equal temperament at 440 Hz.
   */
  public static Tuning read(Path scale, Path keyboardMap) throws IOException {
    ScalaScale degrees = ScalaScale.read(new ScalaLines(scale));
    return ScalaMap.read(new ScalaLines(keyboardMap)).tune(degrees);
  }

  /** Reads a map and lays twelve-tone equal temperament on it. */
  public static Tuning readMap(Path keyboardMap) throws IOException {
    return ScalaMap.read(new ScalaLines(keyboardMap)).tune(ScalaScale.TWELVE_TONES);
  }
}
