package dev.tonewood.commuted.play;

/** One note's excitation: the sum of two tables, voiced for the velocities on either side. */
public final class Stroke {
  /** The velocity layer of {@link #softTable}; {@link #hardTable} is the next. */
  public int layer;

  /** The two tables have one length. */
  public float[] softTable = new float[0];

  public float[] hardTable = new float[0];

  /** The tables' sides, of the same length and for the same gains; empty for a mono body. */
  public float[] softSideTable = new float[0];

  public float[] hardSideTable = new float[0];
  public float softGain;
  public float hardGain;
}
