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
import dev.tonewood.string.modal.HopSum;
import org.jspecify.annotations.Nullable;

/** One instrument on one channel: its strings, which it plays into a {@link Radiator}. */
public final class Part {
  /** Short enough for All Sound Off, and long enough not to click. */
  static final double CUT_SECONDS = 0.012;

  private static final int BLOCK = Performer.BLOCK_FRAMES;

  /** The room's level against the dry sound, where neither knob nor controller has been moved. */
  private static final double ROOM_GAIN = 0.22;

  final Strip channel;

  private final double sampleRateHz;
  private final Performer performer;
  private final @Nullable Performer second;
  private final boolean reference;
  private final double directPower;
  private final double roomGain;
  private final double ownBodySize;
  private final Radiator radiator;
  private final RingOut ringOut;
  private final Masking masking;
  private final Fade fade = new Fade();
  private final Strikes strikes = new Strikes();
  private boolean pedalMoved;
  private boolean feedsRoom;
  private float audibleAmplitude;

  /** That of the last hop that was taken from the performer, while it lasts. */
  private double hopPower;

  private int hopFramesLeft;

  /** The block that is being played, or null at rest. */
  private @Nullable PartBlock block;

  /** A {@code second} performer drives the resonators in the first one's place. */
  Part(
      Strip channel,
      Voicing voicing,
      ModalBank resonators,
      Performer performer,
      @Nullable Performer second,
      boolean reference) {
    this.channel = channel;
    this.performer = performer;
    this.second = second;
    this.reference = reference;
    PlayableBody body = voicing.body();
    sampleRateHz = body.sampleRateHz();
    directPower = body.directGain() * body.directGain();
    roomGain = ROOM_GAIN * voicing.design().get(InstrumentDesign.ROOM);
    ownBodySize = voicing.design().get(BodyKeys.SIZE);
    DiffuseTail tail = voicing.newTail();
    radiator = new Radiator(voicing, resonators, tail, second != null);
    ringOut = new RingOut(body.modes(), tail == null ? 0 : tail.t60Seconds(), sampleRateHz);
    masking = new Masking(sampleRateHz);
  }

  /** A note that comes while the part fades out hurries the fade, and waits for its end. */
  void strike(NoteOn note) {
    strikes.add(note);
    if (fade.isActive()) {
      fade.start(CUT_SECONDS * sampleRateHz);
    }
  }

  void movePedal() {
    pedalMoved = true;
  }

  void fadeOut(double seconds) {
    strikes.clear();
    if (block != null) {
      fade.start(seconds * sampleRateHz);
    }
  }

  boolean isSounding() {
    return block != null || pedalMoved || strikes.count() > 0;
  }

  /** Whether it plays into the room, and will go on doing so. */
  boolean keepsFeedingRoom() {
    return block != null && feedsRoom && !fade.isActive();
  }

  void beginBlock(MixBlock mix, Knobs knobs) {
    if (block == null) {
      return;
    }
    if (fade.isDone()) {
      performer.silence();
      if (second != null) {
        second.silence();
      }
      ringOut.reset();
    }
    boolean moving = begin(performer);
    moving |= second != null && begin(second);
    if (moving || ringOut.isAudible()) {
      PartBlock opened = open(mix, knobs, 0, false);
      opened.ringingOut = !moving;
      takeHop(mix, opened);
    } else {
      block = null;
      fade.cancel();
    }
  }

  void render(MixBlock mix, Knobs knobs, int from, int to) {
    if (strikes.count() > 0 && !fade.isActive()) {
      wake(mix, knobs, from);
      strikeNow();
    }
    if (pedalMoved && followPedal()) {
      wake(mix, knobs, from);
    }
    PartBlock played = block;
    if (played == null) {
      return;
    }
    if (second != null) {
      // Its side is not heard.
      play(second, played.secondMid, played.side, from, to);
    }
    play(performer, played.mid, played.side, from, to);
    if (fade.isActive()) {
      played.fadeFrame = Math.min(played.fadeFrame, from);
      fade.writeGains(played.fadeGains, from, to);
    }
    if (to == BLOCK) {
      listenTo(played);
    }
  }

  private void takeHop(MixBlock mix, PartBlock opened) {
    HopSum hop = performer.takeHop();
    if (hop != null) {
      opened.hop = mix.keep(hop);
      hopPower = hop.power();
      hopFramesLeft = hop.frames();
    }
  }

  private static void play(Performer strings, float[] mid, float[] side, int from, int to) {
    Blocks.clear(mid, from, to);
    Blocks.clear(side, from, to);
    strings.render(mid, side, from, to);
  }

  private void listenTo(PartBlock played) {
    double power = Masking.powerOf(played.mid, played.firstFrame);
    if (hopFramesLeft > 0) {
      hopFramesLeft -= BLOCK;
      power += hopPower;
    }
    double drive = second == null ? power : Masking.powerOf(played.secondMid, played.firstFrame);
    ringOut.feed(Math.max(power, drive), played.bodyRing);
    audibleAmplitude = reference ? Masking.FLOOR_AMPLITUDE : masking.after(directPower * power);
  }

  private boolean begin(Performer strings) {
    boolean sounding = strings.isSounding();
    if (sounding) {
      strings.beginBlock(audibleAmplitude);
    }
    return sounding;
  }

  private boolean followPedal() {
    pedalMoved = false;
    performer.followPedal();
    if (second != null) {
      second.followPedal();
    }
    return performer.isSounding();
  }

  private void wake(MixBlock mix, Knobs knobs, int frame) {
    if (block == null) {
      masking.reset();
      hopFramesLeft = 0;
      open(mix, knobs, frame, true);
    }
  }

  private PartBlock open(MixBlock mix, Knobs knobs, int frame, boolean woke) {
    PartBlock opened = mix.add();
    opened.radiator = radiator;
    opened.hop = null;
    opened.firstFrame = frame;
    opened.fadeFrame = BLOCK;
    opened.woke = woke;
    opened.bodySize = ownBodySize * knobs.bodySize;
    opened.bodyRing = knobs.bodyRing;
    opened.brightness = channel.brightness();
    opened.leftGain = channel.leftGain();
    opened.rightGain = channel.rightGain();
    opened.roomGain = roomGain * knobs.room * channel.roomGain();
    feedsRoom = opened.roomGain != 0;
    block = opened;
    return opened;
  }

  private void strikeNow() {
    for (int i = 0; i < strikes.count(); i++) {
      performer.strike(strikes.get(i));
      if (second != null) {
        second.strike(strikes.get(i));
      }
    }
    strikes.clear();
  }
}
