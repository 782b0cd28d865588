package dev.tonewood.commuted.mix;

import dev.tonewood.body.PlayableBody;
import dev.tonewood.commuted.design.BodyKeys;
import dev.tonewood.commuted.design.InstrumentDesign;
import dev.tonewood.commuted.play.NoteOn;
import dev.tonewood.commuted.play.Performer;
import dev.tonewood.commuted.play.Strikes;
import dev.tonewood.commuted.play.Voicing;
import dev.tonewood.commuted.room.DiffuseTail;
import dev.tonewood.dsp.bank.ModalBank;
import dev.tonewood.dsp.signal.Blocks;
import org.jspecify.annotations.Nullable;

/** One instrument on one channel: its strings, its body's resonators, and its place in the mix. */
public final class Part {
  /** Short enough for All Sound Off, and long enough not to click. */
  static final double CUT_SECONDS = 0.012;

  private static final int BLOCK = Performer.BLOCK_FRAMES;

  /** The room's level against the dry sound, where neither knob nor controller has been moved. */
  private static final double ROOM_GAIN = 0.22;

  final Strip channel;

  private final Voicing voicing;
  private final Performer performer;
  private final @Nullable Performer second;
  private final boolean reference;
  private final float directGain;
  private final double roomGain;
  private final double ownBodySize;
  private final ModalBank resonators;
  private final @Nullable DiffuseTail tail;
  private final Tilt tilt;
  private final Masking masking;
  private final Send left;
  private final Send right;
  private final Send room;
  private final Fade fade = new Fade();
  private final Strikes strikes = new Strikes();
  private final float[] mid = new float[BLOCK];
  private final float[] side = new float[BLOCK];
  private boolean awake;
  private boolean pedalMoved;
  private double bodySize = 1;
  private double bodyRing = 1;

  /** A {@code second} performer drives the resonators in the first one's place. */
  Part(
      Strip channel,
      Voicing voicing,
      Performer performer,
      @Nullable Performer second,
      boolean reference) {
    this.channel = channel;
    this.voicing = voicing;
    this.performer = performer;
    this.second = second;
    this.reference = reference;
    PlayableBody body = voicing.body();
    double rateHz = body.sampleRateHz();
    directGain = (float) body.directGain();
    roomGain = ROOM_GAIN * voicing.design().get(InstrumentDesign.ROOM);
    ownBodySize = voicing.design().get(BodyKeys.SIZE);
    resonators = new ModalBank(body.modes(), body.sideModes(), rateHz);
    tail = voicing.newTail();
    tilt = new Tilt(rateHz);
    masking = new Masking(rateHz);
    left = new Send(rateHz);
    right = new Send(rateHz);
    room = new Send(rateHz);
  }

  /** A note that comes while the part fades out hurries the fade, and waits for its end. */
  void strike(NoteOn note) {
    strikes.add(note);
    if (fade.isActive()) {
      fade.start(CUT_SECONDS * voicing.sampleRateHz());
    }
  }

  void movePedal() {
    pedalMoved = true;
  }

  void fadeOut(double seconds) {
    strikes.clear();
    if (awake) {
      fade.start(seconds * voicing.sampleRateHz());
    }
  }

  boolean isFading() {
    return fade.isActive();
  }

  boolean isSounding() {
    return awake || pedalMoved || strikes.count() > 0;
  }

  boolean feedsRoom() {
    return awake && room.isOpen();
  }

  void beginBlock(Knobs knobs) {
    if (!awake) {
      return;
    }
    float audibleAmplitude = reference ? Masking.FLOOR_AMPLITUDE : masking.after(mid);
    if (fade.isDone()) {
      performer.silence();
      if (second != null) {
        second.silence();
      }
      resonators.reset();
    }
    resonators.retire(Masking.FLOOR_AMPLITUDE);
    awake = begin(performer, audibleAmplitude);
    awake |= second != null && begin(second, audibleAmplitude);
    awake |= resonators.isRinging();
    awake |= tail != null && rings(tail, audibleAmplitude);
    if (!awake) {
      fade.cancel();
    }
    followBody(knobs);
    tilt.glideTo(channel.brightness());
    left.glideTo(channel.leftGain());
    right.glideTo(channel.rightGain());
    room.glideTo(roomGain * knobs.room * channel.roomGain());
  }

  void render(Buses buses, Knobs knobs, int from, int to) {
    if (strikes.count() > 0 && !fade.isActive()) {
      strikeNow(knobs);
    }
    if (pedalMoved) {
      followPedal(knobs);
    }
    if (!awake) {
      return;
    }
    float[] strings = buses.strings;
    Blocks.clear(strings, from, to);
    Blocks.clear(side, from, to);
    performer.render(strings, side, from, to);
    passDirectly(strings, mid, side, directGain, from, to);
    if (second != null) {
      Blocks.clear(strings, from, to);
      Blocks.clear(buses.unused, from, to);
      second.render(strings, buses.unused, from, to);
    }
    resonators.process(strings, mid, side, from, to);
    if (tail != null) {
      tail.process(mid, mid, side, from, to);
    }
    tilt.apply(mid, side, from, to);
    fade.apply(mid, side, from, to);
    left.add(mid, side, 1, buses.left, from, to);
    right.add(mid, side, -1, buses.right, from, to);
    room.add(mid, buses.room, from, to);
  }

  private static void passDirectly(
      float[] strings, float[] mid, float[] side, float gain, int from, int to) {
    for (int n = from; n < to; n++) {
      mid[n] = gain * strings[n];
      side[n] *= gain;
    }
  }

  private static boolean begin(Performer strings, float audibleAmplitude) {
    boolean sounding = strings.isSounding();
    if (sounding) {
      strings.beginBlock(audibleAmplitude);
    }
    return sounding;
  }

  private boolean rings(DiffuseTail loops, float audibleAmplitude) {
    if (fade.isDone()) {
      loops.reset();
    } else if (!awake) {
      loops.retire(audibleAmplitude);
    }
    return loops.isRinging();
  }

  private void followPedal(Knobs knobs) {
    pedalMoved = false;
    performer.followPedal();
    if (second != null) {
      second.followPedal();
    }
    if (performer.isSounding()) {
      wake(knobs);
    }
  }

  private void wake(Knobs knobs) {
    if (!awake) {
      awake = true;
      Blocks.clear(mid, 0, mid.length);
      masking.reset();
      followBody(knobs);
      tilt.jumpTo(channel.brightness());
      left.jumpTo(channel.leftGain());
      right.jumpTo(channel.rightGain());
      room.jumpTo(roomGain * knobs.room * channel.roomGain());
    }
  }

  private void strikeNow(Knobs knobs) {
    wake(knobs);
    for (int i = 0; i < strikes.count(); i++) {
      performer.strike(strikes.get(i));
      if (second != null) {
        second.strike(strikes.get(i));
      }
    }
    strikes.clear();
  }

  private void followBody(Knobs knobs) {
    double size = ownBodySize * knobs.bodySize;
    double ring = knobs.bodyRing;
    if (size != bodySize || ring != bodyRing) {
      bodySize = size;
      bodyRing = ring;
      resonators.setScale(1 / size, ring);
    }
  }
}
