package dev.tonewood.dsp.io;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Takes back a {@link Packer}'s arrays, in the order in which they were added. */
public final class Unpacker {
  private final ByteBuffer in;

  public Unpacker(byte[] packed) {
    in = ByteBuffer.wrap(packed).order(ByteOrder.LITTLE_ENDIAN);
  }

  public byte[] bytes() {
    ByteBuffer next = next();
    byte[] values = new byte[next.remaining()];
    next.get(values);
    return values;
  }

  public short[] shorts() {
    ByteBuffer next = next();
    short[] values = new short[next.remaining() / Short.BYTES];
    next.asShortBuffer().get(values);
    return values;
  }

  public int[] ints() {
    ByteBuffer next = next();
    int[] values = new int[next.remaining() / Integer.BYTES];
    next.asIntBuffer().get(values);
    return values;
  }

  public float[] floats() {
    ByteBuffer next = next();
    float[] values = new float[next.remaining() / Float.BYTES];
    next.asFloatBuffer().get(values);
    return values;
  }

  public double[] doubles() {
    ByteBuffer next = next();
    double[] values = new double[next.remaining() / Double.BYTES];
    next.asDoubleBuffer().get(values);
    return values;
  }

  private ByteBuffer next() {
    int bytes = in.getInt();
    ByteBuffer next = in.slice(in.position(), bytes).order(ByteOrder.LITTLE_ENDIAN);
    in.position(in.position() + bytes);
    return next;
  }
}
