package dev.tonewood.commuted.mix;

import java.util.Objects;

/** The second half of the mixer: it takes the strings' blocks through the bodies and the room. */
final class Acoustics {
  private final Buses buses = new Buses();
  private final RoomReturn room;

  Acoustics(MixSettings settings) {
    room = new RoomReturn(settings);
  }

  boolean isRoomRinging() {
    return room.isRinging();
  }

  /** Writes frames {@code from} to {@code to} of a block at {@code offset}. */
  void render(MixBlock block, int from, int to, float[] left, float[] right, int offset) {
    buses.clear(from, to);
    boolean roomFed = false;
    for (int i = 0; i < block.count(); i++) {
      PartBlock part = block.get(i);
      Radiator radiator = Objects.requireNonNull(part.radiator);
      radiator.render(part, buses, Math.max(from, part.firstFrame), to);
      roomFed |= radiator.feedsRoom();
    }
    if (from == 0) {
      room.beginBlock();
    }
    int start = from;
    for (int cut = block.roomCuts.nextSetBit(from); cut >= 0; ) {
      room.render(buses, roomFed, start, cut);
      room.cut();
      start = cut;
      cut = block.roomCuts.nextSetBit(cut + 1);
    }
    room.render(buses, roomFed, start, to);
    System.arraycopy(buses.left, from, left, offset, to - from);
    System.arraycopy(buses.right, from, right, offset, to - from);
  }
}
