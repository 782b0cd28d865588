package dev.tonewood.string.modal;

/** One stroke: a mix of two of a string's attacks, and how far it has been played. */
public final class Blend {
  private static final Attack SILENCE = new Attack(new short[0], 0, 0, new float[0], new float[0]);

  /** Gains are not scaled on into the denormals. */
  private static final float VANISHED = 1e-12f;

  Attack soft = SILENCE;
  Attack hard = SILENCE;
  float softGain;
  float hardGain;

  /** In the attacks' own frames. */
  double position;

  /** Begins a stroke. */
  public void start(Attack softer, float softerGain, Attack harder, float harderGain) {
    soft = softer;
    hard = harder;
    softGain = softerGain;
    hardGain = harderGain;
    position = 0;
  }

  /**
   * Whether a string should play the next hop: the table has ended, or is bent so far up that it
   * would run out.
   */
  public boolean isOver(double ratio, int hopFrames) {
    return position + hopFrames / 2.0 >= soft.stateFrame()
        || 2 * (position + ratio * hopFrames) > soft.sound().length;
  }

  /** About how strong a partial is when the table ends. */
  public float amplitude(int partial) {
    return softGain * soft.amplitudes()[partial] + hardGain * hard.amplitudes()[partial];
  }

  /** One float of the modes' state. */
  float state(int index) {
    return softGain * soft.state()[index] + hardGain * hard.state()[index];
  }

  void moveOn(double frames, float gain) {
    position += frames;
    float kept = softGain + hardGain < VANISHED ? 0 : gain;
    softGain *= kept;
    hardGain *= kept;
  }
}
