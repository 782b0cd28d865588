package dev.tonewood.commuted.sympathy;

import dev.tonewood.commuted.design.InstrumentDesign;
import dev.tonewood.commuted.design.Strings;
import dev.tonewood.commuted.play.Keys;
import dev.tonewood.commuted.play.NoteOn;
import dev.tonewood.commuted.play.Performer;
import dev.tonewood.commuted.play.Ramp;
import dev.tonewood.commuted.play.Voicing;
import dev.tonewood.dsp.bank.DelayLoopBank;
import dev.tonewood.dsp.modal.DelayLoop;
import dev.tonewood.dsp.signal.Blocks;
import dev.tonewood.tables.Exciter;
import java.util.Arrays;

/**
 * Frees and damps one channel's sympathetic strings. On a fingerboard they are the open strings.
 * Where each key has its own, one octave of bass strings stands for all that the pedal lifts, since
 * their partials cover the octaves above; and a key pressed silently has a loop to itself.
 */
final class SympathyPerformer implements Performer {
  private static final int MOST_SILENT_KEYS = 12;
  private static final int PEDAL_LOOPS = 12;
  private static final int LOWEST_PEDAL_KEY = 36;
  private static final int EMPTY = -1;

  /**
   * A pluck lets go of a bridge that it has been pulling aside, and that jolt reaches every string.
   * The tables leave it out, so the attack stands for it, by a gain that is fitted to the sound
   * between recorded guitars' partials.
   */
  private static final double JOLT_GAIN = 6;

  private static final double JOLT_SECONDS = 0.025;

  /** Once the last note is let go, a hand settles on a fingerboard's open strings. */
  private static final double RESTING_HAND_DB_A_SECOND = 12;

  private final Sympathy sympathy;
  private final Performer played;
  private final Keys keys;
  private final Strings strings;
  private final boolean hammered;

  // The first slots hold the open strings or the pedal's octave, and the rest hold silent keys.
  private final int standingSlots;
  private final int[] keyOfSlot;
  private final boolean[] heldSilently;
  private final DelayLoopBank bank;
  private final SympathyBus bus;
  private final float[] bridge = new float[BLOCK_FRAMES];
  private final double joltLeftABlock;
  private final double restingDamping;
  private double jolt;
  private boolean listening;

  SympathyPerformer(Sympathy sympathy, Performer played, Keys keys) {
    this.sympathy = sympathy;
    this.played = played;
    this.keys = keys;
    InstrumentDesign design = sympathy.voicing.design();
    strings = design.strings();
    hammered = strings.fretted().isEmpty() && design.touch().exciter() == Exciter.HAMMER;
    standingSlots = strings.fretted().isEmpty() ? PEDAL_LOOPS : strings.fretted().size();
    keyOfSlot = new int[standingSlots + (hammered ? MOST_SILENT_KEYS : 0)];
    Arrays.fill(keyOfSlot, EMPTY);
    heldSilently = new boolean[keyOfSlot.length];
    bank = new DelayLoopBank(keyOfSlot.length, Sympathy.LONGEST_LOOP_FRAMES);
    bus = new SympathyBus(sympathy.stride);
    joltLeftABlock = Math.exp(-BLOCK_FRAMES / (JOLT_SECONDS * sympathy.voicing.sampleRateHz()));
    double dampedSeconds = strings.dampedT60Seconds().geometricAt(design.lowestKey());
    restingDamping = Math.min(1, RESTING_HAND_DB_A_SECOND * dampedSeconds / 60);
  }

  @Override
  public void strike(NoteOn note) {
    int key = note.key;
    boolean silent = hammered && note.velocity <= Sympathy.SILENT_VELOCITY;
    for (int slot = standingSlots; slot < keyOfSlot.length; slot++) {
      heldSilently[slot] &= silent || keyOfSlot[slot] != key;
    }
    if (silent) {
      holdSilently(key);
    } else {
      played.strike(note);
      jolt = JOLT_GAIN;
    }
    followDampers();
  }

  @Override
  public void followPedal() {
    played.followPedal();
  }

  private void holdSilently(int key) {
    int chosen = EMPTY;
    for (int slot = standingSlots; slot < keyOfSlot.length; slot++) {
      if (keyOfSlot[slot] == key) {
        heldSilently[slot] = true;
        return;
      }
      chosen = !bank.isRinging(slot) && damping(slot) == 1 ? slot : chosen;
    }
    if (chosen != EMPTY) {
      heldSilently[chosen] = load(chosen, key);
    }
  }

  private boolean load(int slot, int key) {
    DelayLoop loop = key < Voicing.KEYS ? sympathy.loop(key) : null;
    if (loop != null) {
      bank.load(slot, loop);
      keyOfSlot[slot] = key;
    }
    return loop != null;
  }

  private int standingKey(int slot) {
    return strings.fretted().isEmpty()
        ? Math.max(LOWEST_PEDAL_KEY, sympathy.voicing.design().lowestKey()) + slot
        : strings.fretted().get(slot).openKey();
  }

  private double damping(int slot) {
    if (slot >= standingSlots) {
      return heldSilently[slot] ? keys.damping(keyOfSlot[slot]) : 1;
    }
    if (!strings.fretted().isEmpty()) {
      return !played.isFree(slot) ? 1 : isResting() ? restingDamping : 0;
    }
    return standingKey(slot) > strings.highestDampedKey() ? 0 : 1 - keys.sustain();
  }

  private boolean isResting() {
    for (int string = 0; string < standingSlots; string++) {
      if (!played.isFree(string)) {
        return false;
      }
    }
    return keys.sustain() == 0;
  }

  private void followDampers() {
    boolean anyFree = false;
    for (int slot = 0; slot < keyOfSlot.length; slot++) {
      double damping = damping(slot);
      if (keyOfSlot[slot] != EMPTY || (damping < 1 && load(slot, standingKey(slot)))) {
        int key = keyOfSlot[slot];
        // A key that is down has strings of its own sounding, which must not answer themselves.
        boolean itself = slot < standingSlots && strings.fretted().isEmpty() && keys.isDown(key);
        double drive = itself ? 0 : (1 - damping) * (1 + jolt);
        bank.damp(slot, sympathy.gainPerTrip(key, damping), drive);
        heldSilently[slot] &= damping < 1;
        anyFree |= damping < 1;
      }
    }
    listening = anyFree || bank.isRinging();
    if (!listening) {
      bus.clear();
    }
  }

  @Override
  public void beginBlock(float audibleAmplitude) {
    if (played.isSounding()) {
      played.beginBlock(audibleAmplitude);
    }
    bank.retire(audibleAmplitude);
    jolt = jolt > 0.01 ? jolt * joltLeftABlock : 0;
    followDampers();
  }

  @Override
  public void render(float[] mid, float[] side, int from, int to) {
    if (!listening) {
      played.render(mid, side, from, to);
      return;
    }
    Blocks.clear(bridge, from, to);
    played.render(bridge, side, from, to);
    bus.addAnswer(bank, bridge, from, to);
    Ramp.add(bridge, 1, 1, mid, from, to);
  }

  @Override
  public boolean isFree(int string) {
    return played.isFree(string);
  }

  @Override
  public boolean isSounding() {
    return played.isSounding() || bank.isRinging();
  }

  @Override
  public void silence() {
    played.silence();
    bank.reset();
    bus.clear();
  }
}
