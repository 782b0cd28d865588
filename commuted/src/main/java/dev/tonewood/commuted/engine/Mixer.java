package dev.tonewood.commuted.engine;

import dev.tonewood.commuted.Instrument;
import dev.tonewood.commuted.Instruments;
import dev.tonewood.dsp.kernel.MixKernels;
import java.util.ArrayList;
import java.util.List;

/** The sixteen channels, their instruments, and the sum of the parts that are sounding. */
final class Mixer {
  private static final double RELEASE_SECONDS = 0.6;

  private final Settings settings;
  private final Knobs knobs;
  private final Master master = new Master();
  private final Channel[] channels = new Channel[Settings.CHANNELS];
  private final List<Rig> rigs = new ArrayList<>();
  private final ArrayList<Part> sounding = new ArrayList<>();
  private final Buses buses = new Buses();
  private final RoomReturn room;
  private long blockFrame;

  Mixer(Settings settings, Knobs knobs) {
    this.settings = settings;
    this.knobs = knobs;
    room = new RoomReturn(settings);
    for (int number = 0; number < channels.length; number++) {
      channels[number] = new Channel(number, master, settings);
    }
    if (!settings.offline()) {
      prepare();
    }
  }

  Master master() {
    return master;
  }

  Channel channel(int number) {
    return channels[number];
  }

  Part part(Channel channel, Instrument instrument) {
    for (int i = 0; i < rigs.size(); i++) {
      if (rigs.get(i).instrument.equals(instrument)) {
        return rigs.get(i).part(channel);
      }
    }
    Rig rig = new Rig(instrument, settings);
    rigs.add(rig);
    return rig.part(channel);
  }

  void strike(Part part, int key, int velocity) {
    if (!sounding.contains(part)) {
      sounding.add(part);
      part.channel.beginBlock(blockFrame);
    }
    part.strike(key, velocity);
  }

  /** All Sound Off. The room is shared, so it is cut only if no other channel plays into it. */
  void silence(Channel channel) {
    boolean othersPlay = false;
    for (int i = 0; i < sounding.size(); i++) {
      Part part = sounding.get(i);
      if (part.channel.number == channel.number) {
        part.fadeOut(Part.CUT_SECONDS);
      } else {
        othersPlay |= part.feedsRoom() && !part.isFading();
      }
    }
    if (!othersPlay) {
      room.cut();
    }
  }

  /** Lifts every key and pedal, and fades what has no damper. */
  void releaseAll() {
    for (Channel channel : channels) {
      channel.keyboard.releaseKeys();
      channel.keyboard.releasePedals();
    }
    for (int i = 0; i < sounding.size(); i++) {
      sounding.get(i).fadeOut(RELEASE_SECONDS);
    }
  }

  void reset() {
    master.reset();
    for (Channel channel : channels) {
      channel.reset();
    }
  }

  boolean isSilent() {
    return sounding.isEmpty() && !room.isRinging();
  }

  void beginBlock(long frame) {
    blockFrame = frame;
    for (int i = sounding.size() - 1; i >= 0; i--) {
      Part part = sounding.get(i);
      part.channel.beginBlock(frame);
      part.beginBlock(knobs);
      if (!part.isSounding()) {
        sounding.remove(i);
      }
    }
    room.beginBlock();
  }

  /** Writes frames {@code from} to {@code to} of this block at {@code offset}. */
  void render(int from, int to, float[] left, float[] right, int offset) {
    buses.clear(from, to);
    boolean roomFed = false;
    for (int i = 0; i < sounding.size(); i++) {
      Part part = sounding.get(i);
      part.render(buses, knobs, from, to);
      roomFed |= part.feedsRoom();
    }
    room.render(buses, roomFed, from, to);
    System.arraycopy(buses.left, from, left, offset, to - from);
    System.arraycopy(buses.right, from, right, offset, to - from);
  }

  // Every part that any message could call for.
  private void prepare() {
    for (Channel channel : channels) {
      Instrument fixed = settings.byChannel().getOrDefault(channel.number, settings.everyChannel());
      if (fixed != null) {
        part(channel, fixed);
      } else {
        for (String name : Instruments.names()) {
          part(channel, Instruments.named(name));
        }
      }
    }
    MixKernels.SHARED.warmUp();
    for (Rig rig : rigs) {
      rig.prepare();
      Rehearsal.run(rig.instrument);
    }
    sounding.ensureCapacity(rigs.size() * channels.length);
  }
}
