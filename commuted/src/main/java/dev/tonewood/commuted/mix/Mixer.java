package dev.tonewood.commuted.mix;

import dev.tonewood.commuted.design.InstrumentDesign;
import dev.tonewood.commuted.play.NoteOn;
import dev.tonewood.dsp.kernel.MixKernels;
import java.util.ArrayList;
import java.util.List;

/** The sum of the parts that are sounding, and the room. It knows nothing of MIDI. */
public final class Mixer {
  private static final double RELEASE_SECONDS = 0.6;

  private final MixSettings settings;
  private final Knobs knobs;
  private final List<Rig> rigs = new ArrayList<>();
  private final ArrayList<Part> sounding = new ArrayList<>();
  private final Buses buses = new Buses();
  private final RoomReturn room;
  private long blockFrame;

  /** A live mixer must be given its {@linkplain #part parts} and then be {@link #prepare}d. */
  public Mixer(MixSettings settings, Knobs knobs) {
    this.settings = settings;
    this.knobs = knobs;
    room = new RoomReturn(settings);
  }

  /** An instrument on a channel. It is made when it is first asked for. */
  public Part part(Strip channel, InstrumentDesign design) {
    for (int i = 0; i < rigs.size(); i++) {
      if (rigs.get(i).design.equals(design)) {
        return rigs.get(i).part(channel);
      }
    }
    Rig rig = new Rig(design, settings);
    rigs.add(rig);
    return rig.part(channel);
  }

  /** Designs every key of the parts made so far, so that playing them never allocates. */
  public void prepare() {
    MixKernels.SHARED.warmUp();
    int parts = 0;
    for (Rig rig : rigs) {
      rig.prepare();
      parts += rig.partCount();
    }
    sounding.ensureCapacity(parts);
  }

  /** Starts a note at the next frame rendered. */
  public void strike(Part part, NoteOn note) {
    enlist(part);
    part.strike(note);
  }

  /** Lets a part hear, at the next frame rendered, that its sustain pedal has moved. */
  public void movePedal(Part part) {
    enlist(part);
    part.movePedal();
  }

  private void enlist(Part part) {
    if (!sounding.contains(part)) {
      sounding.add(part);
      part.channel.beginBlock(blockFrame);
    }
  }

  /** All Sound Off. The room is shared, so it is cut only if no other channel plays into it. */
  public void silence(Strip channel) {
    boolean othersPlay = false;
    for (int i = 0; i < sounding.size(); i++) {
      Part part = sounding.get(i);
      if (part.channel.number() == channel.number()) {
        part.fadeOut(Part.CUT_SECONDS);
      } else {
        othersPlay |= part.feedsRoom() && !part.isFading();
      }
    }
    if (!othersPlay) {
      room.cut();
    }
  }

  /** Fades every part, for the sake of strings that have no damper. */
  public void fadeAll() {
    for (int i = 0; i < sounding.size(); i++) {
      sounding.get(i).fadeOut(RELEASE_SECONDS);
    }
  }

  public boolean isSilent() {
    return sounding.isEmpty() && !room.isRinging();
  }

  /** Is called on the block grid. */
  public void beginBlock(long frame) {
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
  public void render(int from, int to, float[] left, float[] right, int offset) {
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
}
