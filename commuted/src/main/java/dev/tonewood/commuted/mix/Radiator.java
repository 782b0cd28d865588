package dev.tonewood.commuted.mix;

import dev.tonewood.body.PlayableBody;
import dev.tonewood.commuted.play.Ramp;
import dev.tonewood.commuted.play.Voicing;
import dev.tonewood.commuted.room.DiffuseTail;
import dev.tonewood.dsp.bank.ModalBank;
import org.jspecify.annotations.Nullable;

/** A part from its bridge on: the body's resonators and tail, and the sends to the buses. */
final class Radiator {
  private final float directGain;
  private final boolean hasSecondString;
  private final ModalBank resonators;
  private final @Nullable DiffuseTail tail;
  private final Tilt tilt;
  private final Send left;
  private final Send right;
  private final Send room;
  private double bodySize = 1;
  private double bodyRing = 1;

  Radiator(Voicing voicing, @Nullable DiffuseTail tail, boolean hasSecondString) {
    this.tail = tail;
    this.hasSecondString = hasSecondString;
    PlayableBody body = voicing.body();
    double rateHz = body.sampleRateHz();
    directGain = (float) body.directGain();
    resonators = new ModalBank(body.modes(), body.sideModes(), rateHz);
    tilt = new Tilt(rateHz);
    left = new Send(rateHz);
    right = new Send(rateHz);
    room = new Send(rateHz);
  }

  boolean feedsRoom() {
    return room.isOpen();
  }

  /** Adds some of a block's frames to the buses. They must come in order. */
  void render(PartBlock block, Buses buses, int from, int to) {
    if (from == block.firstFrame) {
      begin(block);
    }
    float[] mid = buses.mid;
    float[] side = buses.side;
    scale(block.mid, directGain, mid, from, to);
    scale(block.side, directGain, side, from, to);
    resonators.process(hasSecondString ? block.secondMid : block.mid, mid, side, from, to);
    if (tail != null) {
      tail.process(mid, mid, side, from, to);
    }
    tilt.apply(mid, side, from, to);
    for (int n = Math.max(from, block.fadeFrame); n < to; n++) {
      mid[n] *= block.fadeGains[n];
      side[n] *= block.fadeGains[n];
    }
    left.add(mid, side, 1, buses.left, from, to);
    right.add(mid, side, -1, buses.right, from, to);
    room.add(mid, buses.room, from, to);
  }

  private void begin(PartBlock block) {
    if (block.woke) {
      wake(block);
    } else {
      resonators.retire(Masking.FLOOR_AMPLITUDE);
      if (tail != null && block.ringingOut) {
        tail.retire(Masking.FLOOR_AMPLITUDE);
      }
      tilt.glideTo(block.brightness);
      left.glideTo(block.leftGain);
      right.glideTo(block.rightGain);
      room.glideTo(block.roomGain);
    }
    if (block.bodySize != bodySize || block.bodyRing != bodyRing) {
      bodySize = block.bodySize;
      bodyRing = block.bodyRing;
      resonators.setScale(1 / bodySize, bodyRing);
    }
  }

  private void wake(PartBlock block) {
    resonators.reset();
    if (tail != null) {
      tail.reset();
    }
    tilt.jumpTo(block.brightness);
    left.jumpTo(block.leftGain);
    right.jumpTo(block.rightGain);
    room.jumpTo(block.roomGain);
  }

  private static void scale(float[] signal, float gain, float[] scaled, int from, int to) {
    System.arraycopy(signal, from, scaled, from, to - from);
    if (gain != 1) {
      Ramp.scale(scaled, gain, gain, from, to);
    }
  }
}
