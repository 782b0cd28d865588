package dev.tonewood.commuted.piano;

import dev.tonewood.commuted.play.Keys;
import dev.tonewood.commuted.play.NoteOn;
import dev.tonewood.commuted.play.Stroke;
import dev.tonewood.commuted.play.Voicing;
import dev.tonewood.dsp.signal.Cents;
import dev.tonewood.string.modal.Blend;
import dev.tonewood.string.modal.Hop;
import dev.tonewood.string.modal.ModalString;

/**
 * One key's strings while they sound. A stroke replays the key's attacks, and then leaves its
 * motion to the modes. A second stroke adds to that motion, and a damper scales it.
 */
final class PianoVoice {
  /** More strokes than this within one table's length are no longer separate notes. */
  private static final int MOST_BLOWS = 16;

  private static final int HOPS_BETWEEN_RETIREMENTS = 3;
  private static final double YIELDING_NEPERS_A_SECOND = 130;

  /** The felt never meets the strings twice alike: as if the soft pedal moved by up to this. */
  private static final double FELT_SCATTER = 0.07;

  /** Its latest stroke. */
  final NoteOn note = new NoteOn();

  private final Workspace work;
  private final ModalString string;
  private final Blend[] blows = new Blend[MOST_BLOWS];
  private final Damper damper = new Damper();
  private PianoKey key;
  private int blowCount;
  private int hopsToRetirement;
  private long strokeNumber;
  private double power;
  private boolean yielding;
  private double bendSemitones;
  private double bendRatio = 1;

  PianoVoice(Workspace work, PianoKey key, int mostPartials) {
    string = new ModalString(mostPartials);
    this.work = work;
    this.key = key;
    for (int i = 0; i < blows.length; i++) {
      blows[i] = new Blend();
    }
  }

  void start(PianoKey newKey) {
    key = newKey;
    string.restring(newKey.bank);
    blowCount = 0;
    // A chord's strings take turns, so that no one hop bears them all.
    hopsToRetirement = 1 + newKey.number % HOPS_BETWEEN_RETIREMENTS;
    yielding = false;
  }

  boolean isSounding() {
    return blowCount > 0 || string.ringingCount() > 0;
  }

  int mostPartials() {
    return key.bank.count();
  }

  /** How much the voice would be missed. */
  double worth() {
    return yielding || blowCount > 0 ? Double.POSITIVE_INFINITY : power;
  }

  /** Fades out within some tens of milliseconds, to make room for another. */
  void giveWay() {
    yielding = true;
  }

  /**
   * Begins a new stroke at one of the hop's frames.
   *
   * @param number counts the channel's strokes, so that each is a take of its own
   */
  void strike(Voicing voicing, NoteOn stroke, long number, Keys keys, int from, int hopFrames) {
    note.setTo(stroke);
    if (blowCount == MOST_BLOWS) {
      return;
    }
    yielding = false;
    strokeNumber = number;
    Blend blow = blows[blowCount++];
    damper.raise();
    work.takes.seed(~keys.seed(), number);
    double softness = keys.softness() + FELT_SCATTER * (2 * work.takes.nextDouble() - 1);
    Stroke felt = work.stroke;
    voicing.weigh(key.number, note.velocity, softness, felt);
    blow.start(key.attack(felt.layer), felt.softGain, key.attack(felt.layer + 1), felt.hardGain);
    followBend(keys);
    blow.beginHop(bendRatio, 1, from, hopFrames);
  }

  /** Reads the damper, and adds the ringing modes to the next hop, at the last bend followed. */
  void ring(Hop hop, Keys keys, float audibleAmplitude) {
    if (--hopsToRetirement <= 0) {
      hopsToRetirement = HOPS_BETWEEN_RETIREMENTS;
      power = string.retire(audibleAmplitude);
    }
    for (int i = 0; i < blowCount; i++) {
      blows[i].endHop();
    }
    while (blowCount > 0 && blows[0].isOver(bendRatio, hop.frames())) {
      Blend oldest = blows[0];
      work.takes.seed(keys.seed(), strokeNumber + 1 - blowCount);
      string.takeOver(oldest, hop, audibleAmplitude, work.takes);
      System.arraycopy(blows, 1, blows, 0, --blowCount);
      blows[blowCount] = oldest;
      power = Double.MAX_VALUE;
    }
    double hopSeconds = hop.frames() / work.sampleRateHz;
    float damperNepers =
        (float)
            (yielding
                ? YIELDING_NEPERS_A_SECOND * hopSeconds
                : key.damperNepersASecond * damper.press(keys, note.id, hopSeconds));
    string.damp(damperNepers);
    for (int i = 0; i < blowCount; i++) {
      blows[i].beginHop(bendRatio, ModalString.gainAfter(damperNepers), 0, hop.frames());
    }
    if (keys.decayFactor() != 1) {
      string.stretchDecay(hop, keys.decayFactor());
    }
    string.ring(hop, bendRatio);
  }

  /** Adds the strokes that are still in their attack to a block, which starts at a hop's frame. */
  void replay(int hopFrame, float[] mid, float[] side, int from, int to) {
    for (int i = 0; i < blowCount; i++) {
      work.replay.add(blows[i], hopFrame, mid, side, from, to);
    }
  }

  /** Reads the bend, and tells whether it has moved. */
  boolean followBend(Keys keys) {
    double semitones = note.bendSemitones(keys);
    boolean moved = semitones != bendSemitones;
    if (moved) {
      bendSemitones = semitones;
      bendRatio = Cents.semitoneRatio(semitones);
    }
    return moved;
  }
}
