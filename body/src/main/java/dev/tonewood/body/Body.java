package dev.tonewood.body;

/** An instrument's body, which can be made ready to play at any sample rate. */
public interface Body {

  /** The table and resonators that play this body in the given structure. */
  PlayableBody playable(Structure structure, double sampleRateHz);

  /** The same with the side of its table, which is empty unless the body has one. */
  default StereoBody stereo(Structure structure, double sampleRateHz) {
    return new StereoBody(playable(structure, sampleRateHz), new double[0]);
  }
}
