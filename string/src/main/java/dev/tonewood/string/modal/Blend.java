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

  /** In the attacks' own frames, at {@link #firstFrame} of this hop. */
  double position;

  double ratio;
  private float endGain;
  int firstFrame;
  private int hopFrames = 1;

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
  public boolean isOver(double nextRatio, int nextFrames) {
    return position + nextFrames / 2.0 >= soft.stateFrame()
        || 2 * (position + nextRatio * nextFrames) > soft.sound().length;
  }

  /** About how strong a partial is when the table ends. */
  public float amplitude(int partial) {
    return softGain * soft.amplitudes()[partial] + hardGain * hard.amplitudes()[partial];
  }

  /** One float of the modes' state. */
  float state(int index) {
    return softGain * soft.state()[index] + hardGain * hard.state()[index];
  }

  /**
   * Says how it is played from one of a hop's frames to that hop's end.
   *
   * @param newRatio how many of the attacks' frames pass in one of the hop's
   * @param newEndGain what a damper leaves, reached in a straight line across the whole hop
   */
  public void beginHop(double newRatio, float newEndGain, int fromFrame, int toFrame) {
    ratio = newRatio;
    endGain = newEndGain;
    firstFrame = fromFrame;
    hopFrames = toFrame;
  }

  /** How much the damper's gain changes from one frame to the next. */
  float riseAFrame() {
    return (endGain - 1) / hopFrames;
  }

  /** Moves on to the start of the next hop. */
  public void endHop() {
    position += ratio * (hopFrames - firstFrame);
    float kept = softGain + hardGain < VANISHED ? 0 : endGain;
    softGain *= kept;
    hardGain *= kept;
  }
}
