package dev.tonewood.commuted.noise;

/** A short stereo sound, made once and replayed. Its two arrays have one length. */
record Clip(float[] mid, float[] side) {
  int frames() {
    return mid.length;
  }
}
