package dev.tonewood.commuted.piano;

import dev.tonewood.commuted.play.Keys;
import dev.tonewood.commuted.play.NoteOn;
import dev.tonewood.commuted.play.Performer;
import dev.tonewood.commuted.play.Ramp;
import dev.tonewood.commuted.play.Voicing;
import dev.tonewood.dsp.signal.Blocks;
import dev.tonewood.string.modal.ModalString;

/**
 * One key's strings while they sound. A second stroke adds to their motion, and a damper scales it.
 *
 * <p>At its designed pitch a voice replays the key's attacks and then rings from tables. While it
 * is bent it runs its sections sample by sample, which costs far more.
 */
final class PianoVoice {
  private static final int BLOCK = Performer.BLOCK_FRAMES;

  /** More strokes than this within one table's length are no longer separate notes. */
  private static final int MOST_BLOWS = 16;

  private static final int BLOCKS_BETWEEN_RETIREMENTS = 4;
  private static final double YIELDING_NEPERS = 0.7;

  /** Its latest stroke. */
  final NoteOn note = new NoteOn();

  private final Workspace work;
  private final ModalString string = new ModalString();
  private final Blow[] blows = new Blow[MOST_BLOWS];
  private PianoKey key;
  private int blowCount;
  private int blocksToRetirement;
  private double power;
  private boolean yielding;

  PianoVoice(Workspace work, PianoKey key) {
    this.work = work;
    this.key = key;
    for (int i = 0; i < blows.length; i++) {
      blows[i] = new Blow();
    }
  }

  void start(PianoKey newKey) {
    key = newKey;
    string.restring(newKey.bank);
    blowCount = 0;
    yielding = false;
  }

  boolean isSounding() {
    return blowCount > 0 || string.ringingCount() > 0;
  }

  /** How much the voice would be missed. */
  double worth() {
    return yielding || blowCount > 0 ? Double.POSITIVE_INFINITY : power;
  }

  /** Fades out within some tens of milliseconds, to make room for another. */
  void giveWay() {
    yielding = true;
  }

  /** Adds a new stroke to the block from frame {@code from} on. */
  void strike(Voicing voicing, NoteOn stroke, Keys keys, Bridge bridge, int from) {
    note.setTo(stroke);
    if (blowCount == MOST_BLOWS) {
      return;
    }
    yielding = false;
    Blow blow = blows[blowCount++];
    voicing.weigh(key.number, note.velocity, keys.softness(), blow.stroke);
    blow.position = 0;
    double ratio = bendRatio(keys);
    blow.driving = work.reference || ratio != 1;
    if (blow.driving) {
      work.spare.restring(key.bank);
      work.spare.bend(ratio);
      driveSpare(blow, from, BLOCK);
      string.add(work.spare);
      work.outputToWave();
    } else {
      Blocks.clear(work.wave, 0, work.wave.length);
      blow.replay(key, work, from);
    }
    bridge.add(work.wave, key.side);
  }

  /** Adds the next whole block. */
  void ring(Keys keys, Bridge bridge, float audibleAmplitude) {
    double ratio = bendRatio(keys);
    if (work.reference || ratio != 1 || isDriven()) {
      ringPlainly(ratio);
    } else {
      string.ring(work.spans, work.wave);
      for (int i = 0; i < blowCount; i++) {
        blows[i].replay(key, work, 0);
      }
    }
    endBlows();
    double nepers = yielding ? YIELDING_NEPERS : key.damperNepers * keys.damping(note.id);
    if (nepers > 0) {
      damp((float) Math.exp(-nepers));
    }
    bridge.add(work.wave, key.side);
    if (--blocksToRetirement <= 0 && !isDriven()) {
      blocksToRetirement = BLOCKS_BETWEEN_RETIREMENTS;
      power = string.retire(audibleAmplitude);
    }
  }

  private void ringPlainly(double ratio) {
    for (int i = 0; i < blowCount; i++) {
      if (!blows[i].driving) {
        catchUp(blows[i]);
      }
    }
    string.bend(ratio);
    work.clearPlain();
    for (int i = 0; i < blowCount; i++) {
      blows[i].feed(key, work, 0, BLOCK);
    }
    if (blowCount > 0) {
      string.drive(work.input, work.phantomInput, work.output, 0, BLOCK);
    } else {
      string.ringPlainly(work.input, work.output, 0, BLOCK);
    }
    work.outputToWave();
  }

  // A bend has come during a replayed attack, so the string needs the motion that it has had.
  private void catchUp(Blow blow) {
    int played = blow.position;
    work.spare.restring(key.bank);
    for (blow.position = 0; blow.position < played; ) {
      driveSpare(blow, 0, Math.min(BLOCK, played - blow.position));
    }
    string.add(work.spare);
    blow.driving = true;
  }

  private void driveSpare(Blow blow, int from, int to) {
    work.clearPlain();
    blow.feed(key, work, from, to);
    work.spare.drive(work.input, work.phantomInput, work.output, from, to);
  }

  private void endBlows() {
    while (blowCount > 0 && blows[0].position >= key.tableFrames()) {
      Blow oldest = blows[0];
      if (!oldest.driving) {
        oldest.handOver(key, string);
      }
      System.arraycopy(blows, 1, blows, 0, --blowCount);
      blows[blowCount] = oldest;
      blocksToRetirement = 0;
    }
  }

  private void damp(float gain) {
    Ramp.scale(work.wave, 1, gain, 0, BLOCK);
    string.scale(gain);
    for (int i = 0; i < blowCount; i++) {
      blows[i].scale(gain);
    }
  }

  private boolean isDriven() {
    for (int i = 0; i < blowCount; i++) {
      if (blows[i].driving) {
        return true;
      }
    }
    return false;
  }

  private double bendRatio(Keys keys) {
    double semitones = note.bendSemitones(keys);
    return semitones == 0 ? 1 : Math.pow(2, semitones / 12);
  }
}
