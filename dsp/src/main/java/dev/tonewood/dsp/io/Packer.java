package dev.tonewood.dsp.io;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Lays arrays end to end, each after its size, for an {@link Unpacker} of the same build. */
public final class Packer {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  public void add(byte... values) {
    write(room(values.length).put(values));
  }

  public void add(short... values) {
    ByteBuffer room = room(Short.BYTES * values.length);
    room.asShortBuffer().put(values);
    write(room);
  }

  public void add(int... values) {
    ByteBuffer room = room(Integer.BYTES * values.length);
    room.asIntBuffer().put(values);
    write(room);
  }

  public void add(float... values) {
    ByteBuffer room = room(Float.BYTES * values.length);
    room.asFloatBuffer().put(values);
    write(room);
  }

  public void add(double... values) {
    ByteBuffer room = room(Double.BYTES * values.length);
    room.asDoubleBuffer().put(values);
    write(room);
  }

  public byte[] toBytes() {
    return out.toByteArray();
  }

  private static ByteBuffer room(int bytes) {
    return ByteBuffer.allocate(Integer.BYTES + bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(bytes);
  }

  private void write(ByteBuffer filled) {
    out.write(filled.array(), filled.arrayOffset(), filled.capacity());
  }
}
