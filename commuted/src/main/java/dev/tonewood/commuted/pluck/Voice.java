package dev.tonewood.commuted.pluck;

import dev.tonewood.commuted.play.Ramp;
import dev.tonewood.commuted.play.Voicing;
import dev.tonewood.dsp.signal.Blocks;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One sounding note: its loops, the strokes that feed them and the damper that lies on them. */
final class Voice {
  /** Far under hearing, and far above the denormal numbers. */
  private static final float SILENT = 1e-10f;

  private static final float DAMPED_GAIN = 0.01f;
  private static final int BLOCKS_BETWEEN_MEASURES = 8;

  final Note note = new Note();

  private final Strands strands;
  private final Bench bench;
  private final Envelope envelope;
  private final Pluck pluck = new Pluck();
  private final Pluck formerPluck = new Pluck();
  private float knockGain;
  private float place;
  private int hardestVelocity;
  private int blocksSinceFeeding;

  Voice(Strands strands, Bench bench, double sampleRateHz) {
    this.strands = strands;
    this.bench = bench;
    envelope = new Envelope(sampleRateHz);
  }

  /** Plucks a course that is at rest. */
  void start(Note newNote, Course course, double period, Pluck first, Voicing voicing) {
    strands.restring(course, period);
    knockGain = voicing.knockGain(newNote.key);
    place = voicing.side(newNote.key);
    hardestVelocity = newNote.velocity;
    formerPluck.cancel();
    begin(newNote, first, 1);
  }

  /**
   * Adds a stroke to the ringing string, if it is too soft to take the string over. It pushes the
   * way that the string is already moving, and the sum then settles to the energy that was there.
   *
   * @param frame how much of this block has been rendered
   * @return false if the stroke is the stronger, and nothing was done
   */
  boolean join(Note newNote, Pluck soft, int frame) {
    if (newNote.velocity >= hardestVelocity) {
      return false;
    }
    Arrays.fill(bench.ringing, 0);
    strands.foldInto(bench.ringing);
    pluck.foldInto(bench.ringing, strands.period());
    Arrays.fill(bench.arriving, 0);
    soft.foldInto(bench.arriving, strands.period());
    float gain = envelope.at(frame);
    float ringing = gain * gain * Bench.dot(bench.ringing, bench.ringing);
    float arriving = Bench.dot(bench.arriving, bench.arriving);
    float shared = gain * Bench.dot(bench.ringing, bench.arriving);
    if (!(arriving < ringing)) {
      return false;
    }
    strands.scale(gain);
    strands.wake();
    formerPluck.startAs(pluck);
    formerPluck.scale(gain);
    soft.scale(shared < 0 ? -1 : 1);
    begin(newNote, soft, (float) Math.sqrt(1 + (arriving + 2 * Math.abs(shared)) / ringing));
    return true;
  }

  /** Stops the string with a finger. */
  void stop() {
    envelope.stop();
  }

  boolean isStopping() {
    return envelope.isStopping();
  }

  Course course() {
    return strands.course();
  }

  /** Whether the damper has all but ended the note. */
  boolean isDamped() {
    return envelope.at(0) < DAMPED_GAIN;
  }

  /** Its amplitude when it was last measured. A new note counts as loud. */
  float amplitude() {
    return envelope.at(0) * strands.amplitude();
  }

  /**
   * Follows the damper and the bend for one block.
   *
   * @return whether it can still be heard
   */
  boolean beginBlock(double damping, double period, float audibleAmplitude) {
    float least = Math.max(SILENT, audibleAmplitude);
    envelope.beginBlock(damping * course().damperNepersAFrame());
    if (pluck.isFeeding() || formerPluck.isFeeding()) {
      blocksSinceFeeding = 0;
    } else if (blocksSinceFeeding++ % BLOCKS_BETWEEN_MEASURES == 0) {
      strands.measure(least / envelope.at(0));
    }
    strands.bendTowards(period);
    return amplitude() > least;
  }

  void render(float[] mid, float[] side, int from, int to) {
    bench.outlet.connect(envelope, place, mid, side);
    strands.run(excite(from, to), bench, from, to);
  }

  private void begin(Note newNote, Pluck stroke, float surplus) {
    note.setTo(newNote);
    pluck.startAs(stroke);
    envelope.open(surplus);
  }

  /** Sends the knock to the outlet, and returns what goes into the loops, if anything. */
  private float @Nullable [] excite(int from, int to) {
    if (!pluck.isFeeding() && !formerPluck.isFeeding()) {
      return null;
    }
    Blocks.clear(bench.knock, from, to);
    Blocks.clear(bench.excitation, from, to);
    pluck.feed(bench, from, to);
    formerPluck.feed(bench, from, to);
    Ramp.add(bench.knock, 1, 1, bench.excitation, from, to);
    bench.outlet.send(bench.knock, knockGain, bench.second, 0, from, to);
    return bench.excitation;
  }
}
