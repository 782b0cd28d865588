package dev.tonewood.commuted.sympathy;

/**
 * One partial of a string that is free to answer the bridge.
 *
 * @param key whose string it is
 * @param peak its amplitude over that of a played partial on its own frequency
 * @param knock its amplitude after a blow whose table has unit gain there
 * @param midRe with the next three, the body's table at its frequency, heard from the key's place
 */
record FreeMode(
    int key,
    float frequencyHz,
    float bandwidthHz,
    float peak,
    float knock,
    float midRe,
    float midIm,
    float sideRe,
    float sideIm)
    implements Comparable<FreeMode> {

  float bodyPower() {
    return midRe * midRe + midIm * midIm + sideRe * sideRe + sideIm * sideIm;
  }

  @Override
  public int compareTo(FreeMode other) {
    return Float.compare(frequencyHz, other.frequencyHz);
  }
}
