package dev.tonewood.commuted.mix;

import dev.tonewood.body.PlayableBody;
import dev.tonewood.commuted.design.Strings;
import dev.tonewood.commuted.play.Performer;
import dev.tonewood.commuted.play.Ramp;
import dev.tonewood.commuted.play.Voicing;
import dev.tonewood.commuted.room.DiffuseTail;
import dev.tonewood.dsp.bank.ModalBank;
import dev.tonewood.string.modal.Hop;
import dev.tonewood.string.modal.HopSum;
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

  /** The last hop of modal strings, its length, and this block's first frame in it. */
  private final float[] hop;

  private int hopFrames;
  private int hopFrame;
  private double bodySize = 1;
  private double bodyRing = 1;

  Radiator(
      Voicing voicing, ModalBank resonators, @Nullable DiffuseTail tail, boolean hasSecondString) {
    this.tail = tail;
    this.hasSecondString = hasSecondString;
    PlayableBody body = voicing.body();
    double rateHz = body.sampleRateHz();
    directGain = (float) body.directGain();
    this.resonators = resonators;
    boolean modal = voicing.design().strings().model() == Strings.Model.MODAL;
    hop = new float[modal ? 2 * Hop.longFramesAt(rateHz) : 0];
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
    gather(block.mid, 0, mid, from, to);
    gather(block.side, hopFrames, side, from, to);
    float[] drive = hasSecondString ? block.secondMid : mid;
    if (directGain != 1) {
      System.arraycopy(drive, from, buses.drive, from, to - from);
      drive = buses.drive;
      Ramp.scale(mid, directGain, directGain, from, to);
      Ramp.scale(side, directGain, directGain, from, to);
    }
    resonators.process(drive, mid, side, from, to);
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

  // The strings that were played frame by frame, and a channel of those that ring in the hop.
  private void gather(float[] played, int channelStart, float[] sum, int from, int to) {
    if (hopFrame < hopFrames) {
      System.arraycopy(hop, channelStart + hopFrame + from, sum, from, to - from);
      Ramp.add(played, 1, 1, sum, from, to);
    } else {
      System.arraycopy(played, from, sum, from, to - from);
    }
  }

  private void begin(PartBlock block) {
    HopSum begun = block.hop;
    if (begun != null) {
      hopFrames = begun.frames();
      System.arraycopy(begun.samples(), 0, hop, 0, 2 * hopFrames);
      hopFrame = 0;
    } else {
      hopFrame = block.woke ? hopFrames : Math.min(hopFrames, hopFrame + Performer.BLOCK_FRAMES);
    }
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
}
