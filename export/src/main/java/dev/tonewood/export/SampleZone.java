package dev.tonewood.export;

/**
 * A sample, and the notes that play it.
 *
 * @param key the key that it was recorded on
 * @param noise whether it is the noise of a release, which starts when the key is let go
 * @param fallDbPerSecond for a note, its fade after the release, or 0 if it rings on; for a noise,
 *     how much softer it is for each second that the key was held
 */
record SampleZone(
    int key,
    int lowestKey,
    int highestKey,
    VelocityLayer layer,
    boolean noise,
    double fallDbPerSecond,
    short[][] channels) {

  /** Such as {@code 060_v093} or {@code 060_release}. */
  String name() {
    return threeDigits(key) + (noise ? "_release" : "_v" + threeDigits(layer.recorded()));
  }

  int frames() {
    return channels[0].length;
  }

  private static String threeDigits(int number) {
    return String.valueOf(1000 + number).substring(1);
  }
}
