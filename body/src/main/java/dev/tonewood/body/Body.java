package dev.tonewood.body;

/** An instrument's body, which can be made ready to play at any sample rate. */
public interface Body {

  /** The table and resonators that play this body in the given structure. */
  PlayableBody playable(Structure structure, double sampleRateHz);

  /** The same with the side of its table, which is empty unless the body has one. */
  default StereoBody stereo(Structure structure, double sampleRateHz) {
    return new StereoBody(playable(structure, sampleRateHz), new double[0]);
  }

  /**
   * This body as an instrument plays it. A recorded body keeps its modes and fine detail, takes its
   * broad slope from the instrument's own body, and gives way to that where the recording has only
   * noise. Any other body stays as it is.
   *
   * @param amount from 0 for the recording as it is to 1 for the whole of the instrument's slope
   */
  default Body balancedFor(Body own, double amount) {
    return this;
  }
}
