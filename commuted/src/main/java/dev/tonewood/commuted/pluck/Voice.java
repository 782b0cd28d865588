package dev.tonewood.commuted.pluck;

import dev.tonewood.commuted.play.Keys;
import dev.tonewood.commuted.play.Voicing;
import dev.tonewood.dsp.signal.Blocks;
import java.util.Arrays;

/** One sounding note: its loops, the strokes that feed them and the hand that damps them. */
final class Voice {
  /** Far under hearing, and far above the denormal numbers. */
  private static final float SILENT = 1e-10f;

  private static final float DAMPED_GAIN = 0.01f;
  private static final int BLOCKS_BETWEEN_MEASURES = 8;

  /** A finger takes the treble this many times as fast again as it takes the whole. */
  private static final double RELEASE_FLESH = 1.5;

  /** The losses follow a controller by this ratio a block, since a jump would click. */
  private static final double LOSS_STEP = 1.06;

  /** The ratio of the polarisations is followed this far, in nepers. */
  private static final double WIDEST_RATIO = 20;

  final FingeredNote note = new FingeredNote();
  final Slide slide = new Slide();

  private final Strands strands;
  private final Scratch scratch;
  private final Envelope envelope;
  private final Release release;
  private final Excitation stroke = new Excitation();

  /** An earlier stroke that is still feeding, or a touch of the hand. */
  private final Excitation other = new Excitation();

  private float place;
  private double lossFactor;
  private int hardestVelocity;
  private int blocksSinceFeeding;

  // The first partial's aftersound over its prompt sound, and its share at either end of the block.
  private double ratioNepers;
  private float startShare;
  private float endShare;

  Voice(Strands strands, Scratch scratch, Voicing voicing) {
    this.strands = strands;
    this.scratch = scratch;
    envelope = new Envelope(voicing.sampleRateHz());
    release = new Release(voicing);
  }

  /** Plucks a course that is at rest. */
  void start(
      FingeredNote newNote, Course course, double period, Excitation first, float at, Keys keys) {
    strands.restring(course, period);
    place = at;
    hardestVelocity = newNote.on.velocity;
    lossFactor = newNote.lossFactor / keys.decayFactor();
    startShare = course.planes().aftersoundShare();
    endShare = startShare;
    ratioNepers = Math.log(startShare / course.planes().promptShare());
    slide.cancel();
    other.cancel();
    begin(newNote, first, 1);
  }

  /**
   * Adds a stroke to the ringing string, if it is too soft to take the string over. It pushes the
   * way that the string is already moving, and the sum then settles to the energy that was there.
   *
   * @param frame how much of this block has been rendered
   * @return false if the stroke is the stronger, and nothing was done
   */
  boolean join(FingeredNote newNote, Excitation soft, int frame) {
    if (newNote.on.velocity >= hardestVelocity || strands.stopped() != strands.plucked()) {
      return false;
    }
    Arrays.fill(scratch.ringing, 0);
    strands.foldInto(scratch.ringing);
    stroke.foldInto(scratch.ringing, strands.period());
    Arrays.fill(scratch.arriving, 0);
    soft.foldInto(scratch.arriving, strands.period());
    float gain = envelope.at(frame);
    float ringing = gain * gain * Scratch.dot(scratch.ringing, scratch.ringing);
    float arriving = Scratch.dot(scratch.arriving, scratch.arriving);
    float shared = gain * Scratch.dot(scratch.ringing, scratch.arriving);
    if (!(arriving < ringing)) {
      return false;
    }
    strands.scale(gain);
    strands.wake();
    if (stroke.isFeeding()) {
      other.setTo(stroke);
    }
    other.scale(gain);
    soft.scale(shared < 0 ? -1 : 1);
    begin(newNote, soft, (float) Math.sqrt(1 + (arriving + 2 * Math.abs(shared)) / ringing));
    return true;
  }

  /** Stops the ringing string at another fret. It goes there as {@link #beginBlock} bends it. */
  void slur(FingeredNote newNote, Course course) {
    note.setTo(newNote);
    strands.refret(course);
  }

  /** Adds a touch of the hand to the ringing string, unless two strokes are feeding it already. */
  void touch(Excitation touch) {
    Excitation free = stroke.isFeeding() ? other : stroke;
    if (!free.isFeeding()) {
      strands.wake();
      free.setTo(touch);
      free.scale(1 / Math.max(DAMPED_GAIN, envelope.at(0)));
    }
  }

  /** Stops the string with a finger. */
  void stop() {
    envelope.stop();
  }

  /** Gives up its loops. */
  void retire() {
    strands.retire();
  }

  boolean isStopping() {
    return envelope.isStopping();
  }

  /** The course at the fret where it is stopped now. */
  Course course() {
    return strands.stopped();
  }

  double period() {
    return strands.period();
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
   * Follows the damper, the decay's controller and the bend for one block.
   *
   * @return whether it can still be heard
   */
  boolean beginBlock(Keys keys, double period, float audibleAmplitude) {
    float least = Math.max(SILENT, audibleAmplitude);
    double damping = keys.damping(note.on.id);
    double damperNepers = damping * course().damperNepersAFrame();
    envelope.beginBlock(damperNepers + note.restNepersAFrame);
    if (stroke.isFeeding() || other.isFeeding()) {
      blocksSinceFeeding = 0;
    } else if (blocksSinceFeeding++ % BLOCKS_BETWEEN_MEASURES == 0) {
      strands.measure(least / envelope.at(0));
      release.follow(amplitude());
    }
    if (damperNepers > 0 && !isStopping() && !other.isFeeding() && amplitude() > least) {
      release.sound(damping, keys.releaseSpeed(note.on.id), strands.period(), other);
    }
    double wanted = note.lossFactor / keys.decayFactor();
    lossFactor = Math.max(lossFactor / LOSS_STEP, Math.min(lossFactor * LOSS_STEP, wanted));
    strands.damp(lossFactor, note.fleshNepersAFrame + RELEASE_FLESH * damperNepers);
    strands.bendTowards(period);

    ratioNepers += lossFactor * course().overtakingNepersABlock();
    ratioNepers = Math.max(-WIDEST_RATIO, Math.min(WIDEST_RATIO, ratioNepers));
    startShare = endShare;
    endShare = (float) (1 / (1 + Math.exp(-ratioNepers)));
    return amplitude() > least;
  }

  void render(float[] mid, float[] side, int from, int to) {
    Polarisations planes = strands.plucked().planes();
    scratch.outlet.connect(envelope, place, mid, side);
    scratch.outlet.spread(
        planes.sideShare() > 0 ? Polarisations.DISTANCE : 0, startShare, endShare);
    boolean excited = stroke.isFeeding() || other.isFeeding();
    if (excited) {
      Blocks.clear(scratch.prompt, from, to);
      Blocks.clear(scratch.aftersound, from, to);
      stroke.feed(planes, scratch, from, to);
      other.feed(planes, scratch, from, to);
    }
    strands.run(excited, scratch, from, to);
  }

  private void begin(FingeredNote newNote, Excitation next, float surplus) {
    note.setTo(newNote);
    stroke.setTo(next);
    release.arm(next);
    envelope.open(surplus);
    strands.damp(lossFactor, note.fleshNepersAFrame);
  }
}
