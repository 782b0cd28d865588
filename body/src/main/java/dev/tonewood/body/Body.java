package dev.tonewood.body;

/** An instrument's body, which can be made ready to play at any sample rate. */
public interface Body {

  /** The table and resonators that play this body in the given structure. */
  PlayableBody playable(Structure structure, double sampleRateHz);
}
