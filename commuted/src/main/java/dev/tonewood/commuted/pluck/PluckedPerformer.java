package dev.tonewood.commuted.pluck;

import dev.tonewood.commuted.design.Strings;
import dev.tonewood.commuted.play.Articulation;
import dev.tonewood.commuted.play.Keys;
import dev.tonewood.commuted.play.NoteOn;
import dev.tonewood.commuted.play.Performer;
import dev.tonewood.commuted.play.Strikes;
import dev.tonewood.commuted.play.Voicing;
import dev.tonewood.dsp.signal.Cents;
import dev.tonewood.string.loop.Loop;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Plays a plucked instrument on one channel. */
final class PluckedPerformer implements Performer {
  /** Leaves room for a course's detuning at both ends of a loop's range. */
  private static final double PITCH_MARGIN = 1.02;

  private static final double SHORTEST_PERIOD = PITCH_MARGIN * Loop.SHORTEST_PERIOD_FRAMES;

  /** The partials that a harmonic's finger stops, against those of an open stroke. */
  private static final float UNDER_HARMONIC_GAIN = 0.2f;

  private final Voicing voicing;
  private final Keys keys;
  private final Neck neck;
  private final Fingering fingering;
  private final Hand hand;
  private final FingerNoise noise;
  private final Courses courses;
  private final VoicePool pool;
  private final List<Voice> voices;
  private final FingeredNote note = new FingeredNote();
  private final Excitation stroke = new Excitation();

  /** Notes that wait a few milliseconds for a stolen voice to fade. */
  private Strikes waiting = new Strikes();

  private Strikes retried = new Strikes();
  private long frames;
  private int frameInBlock;

  PluckedPerformer(
      Voicing voicing, Keys keys, int channel, Neck neck, Courses courses, VoicePool pool) {
    this.voicing = voicing;
    this.keys = keys;
    this.neck = neck;
    this.courses = courses;
    this.pool = pool;
    fingering = new Fingering(neck, keys, voicing.sampleRateHz());
    hand = new Hand(voicing, keys, channel);
    noise = new FingerNoise(voicing, keys);
    voices = new ArrayList<>(pool.capacity());
  }

  @Override
  public void strike(NoteOn on) {
    note.on.setTo(on);
    Voice slurred = neck.strings() > 0 ? voiceOf(on.slurredFrom) : null;
    if (on.articulation == Articulation.FRET_NOISE) {
      noise.play(on, frames);
    } else if (slurred != null) {
      slur(slurred);
    } else if (pool.hasVoice()) {
      pluck();
    } else {
      waiting.add(on);
    }
  }

  @Override
  public void beginBlock(float audibleAmplitude) {
    frameInBlock = 0;
    fingering.followKeys(frames);
    for (int i = voices.size() - 1; i >= 0; i--) {
      Voice voice = voices.get(i);
      double period = bentPeriod(voice.course(), voice.note.on, voice.slide.advance());
      if (period < SHORTEST_PERIOD) {
        voice.stop();
      }
      if (!voice.beginBlock(keys, Math.max(SHORTEST_PERIOD, period), audibleAmplitude)) {
        retire(i);
      }
    }
    if (waiting.count() > 0) {
      strikeWaiting();
    }
  }

  @Override
  public void render(float[] mid, float[] side, int from, int to) {
    for (int i = 0; i < voices.size(); i++) {
      voices.get(i).render(mid, side, from, to);
    }
    noise.squeak().render(mid, from, to);
    frames += to - from;
    frameInBlock = to;
  }

  @Override
  public boolean isFree(int string) {
    return fingering.isFree(string);
  }

  @Override
  public boolean isSounding() {
    return waiting.count() > 0
        || !voices.isEmpty()
        || noise.squeak().isSounding()
        || fingering.isLeaving();
  }

  @Override
  public void silence() {
    while (!voices.isEmpty()) {
      retire(voices.size() - 1);
    }
    waiting.clear();
    fingering.clear();
    hand.rest();
    noise.squeak().cancel();
  }

  private void pluck() {
    NoteOn on = note.on;
    Voice ringing = voiceOf(on.id);
    fingering.place(note, ringing != null ? ringing.note.string : Neck.NO_STRING, frames);
    Course course = courses.of(note);
    double period = bentPeriod(course, on, 0);
    if (period < SHORTEST_PERIOD) {
      return;
    }
    Technique.damp(note, course, voicing.sampleRateHz());
    hand.pluck(note, course, period, frames, stroke);
    Technique.colour(stroke, on.articulation, course, period);
    boolean same =
        ringing != null
            && ringing.course() == course
            && ringing.note.on.articulation == on.articulation;
    if (ringing == null || !same || !ringing.join(note, stroke, frameInBlock)) {
      stopString(null);
      start(course, period);
    }
    noise.shift(fingering.press(note, frames), on, frames);
    if (note.stoppedKey != on.key && pool.hasVoice() && voicing.isPlayable(note.stoppedKey)) {
      pluckUnderHarmonic();
    }
  }

  // The whole string is plucked, and the finger at the node then stops the partials that move
  // there.
  private void pluckUnderHarmonic() {
    note.on.key = note.stoppedKey;
    note.on.articulation = Articulation.DEAD;
    Course whole = courses.of(note);
    double period = bentPeriod(whole, note.on, 0);
    note.string = Neck.NO_STRING;
    Technique.damp(note, whole, voicing.sampleRateHz());
    hand.pluck(note, whole, period, frames, stroke);
    stroke.scale(UNDER_HARMONIC_GAIN);
    start(whole, Math.max(SHORTEST_PERIOD, period));
  }

  private void start(Course course, double period) {
    Voice voice = pool.take(course);
    voice.start(note, course, period, stroke, voicing.side(note.on.key), keys);
    voices.add(voice);
  }

  private void slur(Voice voice) {
    NoteOn on = note.on;
    int frets = Math.abs(on.key - voice.note.on.key);
    fingering.place(note, voice.note.string, frames);
    fingering.lift(voice.note.string);
    Course course = courses.of(note);
    double period = Math.max(SHORTEST_PERIOD, bentPeriod(course, on, 0));
    stopString(voice);
    Technique.damp(note, course, voicing.sampleRateHz());
    voice.slur(note, course);
    voice.slide.start(
        Cents.ofRatio(period / voice.period()) / 100,
        on.slideSeconds * voicing.sampleRateHz() / BLOCK_FRAMES,
        !voicing.design().get(Strings.FRETLESS));
    if (on.slideSeconds == 0) {
      hand.pluck(note, course, period, frames, stroke);
      Technique.hammer(stroke, course, period);
      voice.touch(stroke);
    } else if (note.string != Neck.NO_STRING && neck.string(note.string).wound()) {
      noise.slide(frets, on.slideSeconds, on, frames);
    }
    fingering.press(note, frames);
  }

  private @Nullable Voice voiceOf(int id) {
    for (int i = 0; i < voices.size(); i++) {
      Voice voice = voices.get(i);
      if (voice.note.on.id == id && !voice.isStopping() && !voice.isDamped()) {
        return voice;
      }
    }
    return null;
  }

  /** Stops whatever else sounds on the new note's string, or under its id. */
  private void stopString(@Nullable Voice spared) {
    for (int i = voices.size() - 1; i >= 0; i--) {
      Voice voice = voices.get(i);
      boolean sameString = note.string != Neck.NO_STRING && voice.note.string == note.string;
      if (voice != spared && (sameString || voice.note.on.id == note.on.id)) {
        if (!sameString) {
          fingering.lift(voice.note.string);
        }
        voice.stop();
        voice.note.string = Neck.NO_STRING;
      }
    }
  }

  private void retire(int index) {
    Voice voice = voices.remove(index);
    pool.giveBack(voice);
    if (voices.isEmpty()) {
      fingering.fallStill();
    } else if (voice.isStopping()) {
      fingering.lift(voice.note.string);
    }
  }

  private void strikeWaiting() {
    Strikes due = waiting;
    waiting = retried;
    retried = due;
    for (int i = 0; i < due.count(); i++) {
      strike(due.get(i));
    }
    due.clear();
  }

  private double bentPeriod(Course course, NoteOn on, double slideSemitones) {
    double semitones = on.bendSemitones(keys) + slideSemitones;
    double period = course.periodFrames() * (semitones == 0 ? 1 : Cents.semitoneRatio(-semitones));
    return Math.min(period, voicing.sampleRateHz() / Loop.LOWEST_HZ / PITCH_MARGIN);
  }
}
