package dev.tonewood.testkit;

import java.io.IOException;
import java.nio.file.Path;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;

/** A stereo WAV file as the JDK reads it, with full scale at 1. */
public record Wav(double[] left, double[] right, double rateHz, int bits) {

  public static Wav read(Path file) throws IOException, UnsupportedAudioFileException {
    try (AudioInputStream in = AudioSystem.getAudioInputStream(file.toFile())) {
      return decode(in.readAllBytes(), in.getFormat());
    }
  }

  /** From little-endian stereo samples. */
  public static Wav decode(byte[] bytes, AudioFormat format) {
    int size = format.getSampleSizeInBits() / Byte.SIZE;
    boolean floats = format.getEncoding().equals(AudioFormat.Encoding.PCM_FLOAT);
    double[][] channels = new double[2][bytes.length / (2 * size)];
    for (int i = 0; i < bytes.length / size; i++) {
      int word = 0;
      for (int b = 0; b < size; b++) {
        word = word >>> 8 | bytes[i * size + b] << 24;
      }
      channels[i % 2][i / 2] = floats ? Float.intBitsToFloat(word) : word / 0x1p31;
    }
    return new Wav(channels[0], channels[1], format.getSampleRate(), Byte.SIZE * size);
  }

  public double seconds() {
    return left.length / rateHz;
  }

  public double peakDb() {
    return peakDb(0, seconds());
  }

  /** The peak of both channels between two times. */
  public double peakDb(double fromSeconds, double toSeconds) {
    double peak = 0;
    for (int n = (int) (fromSeconds * rateHz); n < Math.round(toSeconds * rateHz); n++) {
      peak = Math.max(peak, Math.max(Math.abs(left[n]), Math.abs(right[n])));
    }
    return 20 * Math.log10(peak);
  }

  /** The time of the last sample that reaches a level. */
  public double lastSecondsOver(double db) {
    double amplitude = Math.pow(10, db / 20);
    int n = left.length - 1;
    while (n > 0 && Math.max(Math.abs(left[n]), Math.abs(right[n])) < amplitude) {
      n--;
    }
    return n / rateHz;
  }
}
