package dev.tonewood.commuted.mix;

import dev.tonewood.commuted.design.InstrumentDesign;
import dev.tonewood.commuted.play.NoteOn;
import dev.tonewood.commuted.pluck.LoopPool;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/**
 * The sum of the parts that are sounding, and the room. It knows nothing of MIDI.
 *
 * <p>It has two halves, and nothing flows back from the second to the first: the parts play their
 * strings into a {@link MixBlock}, and {@link Acoustics} takes that through the bodies and the
 * room. So with a {@link Reel} between them they can run on two threads.
 */
public final class Mixer {
  private static final double RELEASE_SECONDS = 0.6;

  private final MixSettings settings;
  private final Knobs knobs;
  private final List<Rig> rigs = new CopyOnWriteArrayList<>();
  private final ArrayList<Part> sounding = new ArrayList<>();
  private final LoopPool loops;
  private final Acoustics acoustics;
  private final MixBlock ownBlock = new MixBlock(null);
  private MixBlock block = ownBlock;
  private @Nullable Reel reel;
  private boolean roomCutDue;
  private long blockFrame;

  /**
   * A live mixer must {@link #reserve} its parts, and {@link #prepare} each before it is played.
   */
  public Mixer(MixSettings settings, Knobs knobs) {
    this.settings = settings;
    this.knobs = knobs;
    loops = new LoopPool(settings.sampleRateHz(), settings.reference());
    acoustics = new Acoustics(settings);
  }

  /** An instrument on a channel. It is made when it is first asked for. */
  public Part part(Strip channel, InstrumentDesign design) {
    for (int i = 0; i < rigs.size(); i++) {
      if (rigs.get(i).design.equals(design)) {
        return rigs.get(i).part(channel);
      }
    }
    Rig rig = new Rig(design, settings, loops);
    rigs.add(rig);
    return rig.part(channel);
  }

  /** Makes room for so many parts to sound at once. */
  public void reserve(int parts) {
    sounding.ensureCapacity(parts);
    ownBlock.reserve(parts);
  }

  /**
   * Makes an instrument's parts and designs every key, so that playing them never allocates. Any
   * thread may, while others do the same or render.
   */
  public void prepare(InstrumentDesign design, List<? extends Strip> channels) {
    Rig rig = new Rig(design, settings, loops);
    for (Strip channel : channels) {
      rig.part(channel);
    }
    rig.prepare();
    rigs.add(rig);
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
        othersPlay |= part.keepsFeedingRoom();
      }
    }
    roomCutDue |= !othersPlay;
  }

  /** Fades every part, for the sake of strings that have no damper. */
  public void fadeAll() {
    for (int i = 0; i < sounding.size(); i++) {
      sounding.get(i).fadeOut(RELEASE_SECONDS);
    }
  }

  public boolean isSilent() {
    return sounding.isEmpty() && reel == null && !acoustics.isRoomRinging();
  }

  public Reel newReel() {
    return new Reel(acoustics);
  }

  /** From the next block on, leaves the second half to a reel and writes no frames. */
  public void recordOn(Reel nextReel) {
    reel = nextReel;
  }

  /** Is called on the block grid. */
  public void beginBlock(long frame) {
    blockFrame = frame;
    block = reel == null ? ownBlock : reel.next();
    block.clear();
    // If this counts down past 0, C2 guesses wrongly, and drops its code during a performance.
    for (int left = sounding.size(); left > 0; left--) {
      Part part = sounding.get(left - 1);
      part.channel.beginBlock(frame);
      part.beginBlock(block, knobs);
      if (!part.isSounding()) {
        sounding.remove(left - 1);
      }
    }
  }

  /** Writes frames {@code from} to {@code to} of this block at {@code offset}. */
  public void render(int from, int to, float[] left, float[] right, int offset) {
    if (roomCutDue) {
      roomCutDue = false;
      block.roomCuts.set(from);
    }
    for (int i = 0; i < sounding.size(); i++) {
      sounding.get(i).render(block, knobs, from, to);
    }
    if (reel == null) {
      acoustics.render(block, from, to, left, right, offset);
    }
  }
}
