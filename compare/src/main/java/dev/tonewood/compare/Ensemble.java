package dev.tonewood.compare;

import dev.tonewood.body.PlayableBody;
import dev.tonewood.dsp.bank.ModalBank;
import dev.tonewood.dsp.signal.Signals;
import dev.tonewood.string.loop.Loop;
import dev.tonewood.string.loop.LoopWorkspace;
import dev.tonewood.tables.ExcitationTable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One structure, running on the engine's own loops and modal bank, with nothing else around it:
 * {@code out = directGain * strings + bank(strings, or their plainly plucked twins)}.
 */
final class Ensemble {
  private static final int BLOCK_FRAMES = Loop.MOST_FRAMES;

  private final Phrase phrase;
  private final int framesANote;
  private final float[] table;
  private final float[] pluck;
  private final float directGain;
  private final Loop[] strings;
  private final Loop[] twins;
  private final @Nullable ModalBank bank;
  private final float[] excitation = new float[BLOCK_FRAMES];
  private final float[] voice = new float[BLOCK_FRAMES];
  private final float[] sum = new float[BLOCK_FRAMES];
  private final float[] twinSum = new float[BLOCK_FRAMES];
  private final float[] mix = new float[BLOCK_FRAMES];

  /** Voices that start {@code framesANote} apart; all together if that is zero. */
  Ensemble(PlayableBody body, Phrase phrase, int voices, int framesANote) {
    this.phrase = phrase;
    this.framesANote = framesANote;
    double rateHz = body.sampleRateHz();
    double[] pulse = phrase.pluck();
    table = ExcitationTable.of(body.table(), pulse, body.table().length + pulse.length - 1);
    pluck = Signals.narrow(pulse, pulse.length);
    directGain = (float) body.directGain();
    LoopWorkspace work = new LoopWorkspace(rateHz, false);
    strings = new Loop[voices];
    twins = new Loop[body.duplicatesString() ? voices : 0];
    Arrays.setAll(strings, note -> new Loop(phrase.string(note), rateHz, work));
    Arrays.setAll(twins, note -> new Loop(phrase.string(note), rateHz, work));
    bank = body.modes().isEmpty() ? null : new ModalBank(body.modes(), rateHz);
  }

  /** Plays from rest until {@code out} is full. */
  void play(float[] out) {
    still(strings);
    still(twins);
    if (bank != null) {
      bank.reset();
    }
    for (int start = 0; start < out.length; start += BLOCK_FRAMES) {
      playBlock(start);
      System.arraycopy(mix, 0, out, start, Math.min(BLOCK_FRAMES, out.length - start));
    }
  }

  private void still(Loop[] loops) {
    for (int note = 0; note < loops.length; note++) {
      loops[note].reset(phrase.string(note), phrase.string(note).periodFrames());
    }
  }

  private void playBlock(int start) {
    sound(strings, table, start, sum);
    for (int n = 0; n < BLOCK_FRAMES; n++) {
      mix[n] = directGain * sum[n];
    }
    if (twins.length > 0) {
      sound(twins, pluck, start, twinSum);
    }
    if (bank != null) {
      bank.process(twins.length > 0 ? twinSum : sum, mix, 0, BLOCK_FRAMES);
    }
  }

  private void sound(Loop[] loops, float[] source, int start, float[] into) {
    Arrays.fill(into, 0);
    for (int note = 0; note < loops.length; note++) {
      loops[note].run(excite(source, start - note * framesANote), voice, 0, BLOCK_FRAMES);
      for (int n = 0; n < BLOCK_FRAMES; n++) {
        into[n] += voice[n];
      }
    }
  }

  // The part of a table that falls in the block starting at this age; null if none does.
  private float @Nullable [] excite(float[] source, int age) {
    int from = Math.max(0, age);
    int to = Math.min(source.length, age + BLOCK_FRAMES);
    if (from >= to) {
      return null;
    }
    if (to - from < BLOCK_FRAMES) {
      Arrays.fill(excitation, 0);
    }
    System.arraycopy(source, from, excitation, from - age, to - from);
    return excitation;
  }
}
