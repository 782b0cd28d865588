package dev.tonewood.commuted.mix;

import dev.tonewood.commuted.play.Performer;
import dev.tonewood.commuted.room.Room;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The room as the mix hears it: made when first needed, and faded when all sound must stop. */
final class RoomReturn {
  private final double sampleRateHz;
  private final Fade fade = new Fade();
  private final float[] left = new float[Performer.BLOCK_FRAMES];
  private final float[] right = new float[Performer.BLOCK_FRAMES];
  private final float[] gains = new float[Performer.BLOCK_FRAMES];
  private @Nullable Room room;

  RoomReturn(MixSettings settings) {
    sampleRateHz = settings.sampleRateHz();
    room = settings.offline() ? null : new Room(sampleRateHz);
  }

  boolean isRinging() {
    return room != null && room.isRinging();
  }

  void cut() {
    if (isRinging()) {
      fade.start(Part.CUT_SECONDS * sampleRateHz);
    }
  }

  void beginBlock() {
    if (room != null) {
      if (fade.isDone()) {
        room.reset();
      }
      room.retire(Masking.FLOOR_AMPLITUDE);
      if (!room.isRinging()) {
        fade.cancel();
      }
    }
  }

  void render(Buses buses, boolean fed, int from, int to) {
    if (room == null && fed) {
      room = new Room(sampleRateHz);
    }
    if (room == null || !(fed || room.isRinging())) {
      return;
    }
    if (!fade.isActive()) {
      room.process(buses.room, buses.left, buses.right, from, to);
      return;
    }
    Arrays.fill(left, from, to, 0);
    Arrays.fill(right, from, to, 0);
    room.process(buses.room, left, right, from, to);
    fade.writeGains(gains, from, to);
    for (int n = from; n < to; n++) {
      buses.left[n] += gains[n] * left[n];
      buses.right[n] += gains[n] * right[n];
    }
  }
}
