package dev.tonewood.commuted.pluck;

import dev.tonewood.commuted.play.Keys;
import dev.tonewood.commuted.play.NoteOn;
import dev.tonewood.commuted.play.Performer;
import dev.tonewood.commuted.play.Strikes;
import dev.tonewood.commuted.play.Voicing;
import dev.tonewood.string.loop.Loop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Plays a plucked instrument on one channel. */
final class PluckedPerformer implements Performer {
  /** A key plucked again within this time is part of a tremolo. */
  private static final double HURRIED_SECONDS = 0.3;

  /** Leaves room for a course's detuning at both ends of a loop's range. */
  private static final double PITCH_MARGIN = 1.02;

  private static final double SHORTEST_PERIOD = PITCH_MARGIN * Loop.SHORTEST_PERIOD_FRAMES;

  private final Voicing voicing;
  private final Keys keys;
  private final Fingering fingering;
  private final Hand hand;
  private final Courses courses;
  private final VoicePool pool;
  private final List<Voice> voices;
  private final long[] hurriedUntil = new long[Voicing.KEYS];
  private final Note note = new Note();
  private final Pluck pluck = new Pluck();

  /** Notes that wait a few milliseconds for a stolen voice to fade. */
  private Strikes waiting = new Strikes();

  private Strikes retried = new Strikes();
  private long frames;
  private int frameInBlock;

  PluckedPerformer(
      Voicing voicing, Keys keys, Fingering fingering, Hand hand, Courses courses, VoicePool pool) {
    this.voicing = voicing;
    this.keys = keys;
    this.fingering = fingering;
    this.hand = hand;
    this.courses = courses;
    this.pool = pool;
    voices = new ArrayList<>(pool.capacity());
  }

  @Override
  public void strike(NoteOn on) {
    int key = on.key;
    if (!pool.hasVoice()) {
      waiting.add(on);
      return;
    }
    Voice ringing = voiceOf(on);
    note.on.setTo(on);
    note.key = key;
    note.velocity = on.velocity;
    note.softness = keys.softness();
    note.string = ringing != null ? ringing.note.string : fingering.choose(key, frames);
    Course course = courses.of(key, note.string);
    double period = bentPeriod(course, on);
    if (period < SHORTEST_PERIOD) {
      return;
    }
    boolean hurried = frames < hurriedUntil[key];
    hurriedUntil[key] = frames + (long) (HURRIED_SECONDS * voicing.sampleRateHz());
    hand.pluck(voicing, note, course, period, hurried, pluck);
    if (ringing == null || !ringing.join(note, pluck, frameInBlock)) {
      stopString();
      Voice voice = pool.take(course);
      voice.start(note, course, period, pluck, voicing);
      voices.add(voice);
    }
    fingering.press(note.string, key, frames);
  }

  @Override
  public void beginBlock(float audibleAmplitude) {
    frameInBlock = 0;
    fingering.followKeys(frames);
    for (int i = voices.size() - 1; i >= 0; i--) {
      Voice voice = voices.get(i);
      double period = bentPeriod(voice.course(), voice.note.on);
      if (period < SHORTEST_PERIOD) {
        voice.stop();
      }
      if (!voice.beginBlock(
          keys.damping(voice.note.on.id), Math.max(SHORTEST_PERIOD, period), audibleAmplitude)) {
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
    frames += to - from;
    frameInBlock = to;
  }

  @Override
  public boolean isFree(int string) {
    return fingering.isFree(string);
  }

  @Override
  public boolean isSounding() {
    return waiting.count() > 0 || !voices.isEmpty();
  }

  @Override
  public void silence() {
    while (!voices.isEmpty()) {
      retire(voices.size() - 1);
    }
    waiting.clear();
    fingering.clear();
    hand.rest();
    Arrays.fill(hurriedUntil, 0);
  }

  private @Nullable Voice voiceOf(NoteOn on) {
    for (int i = 0; i < voices.size(); i++) {
      Voice voice = voices.get(i);
      if (voice.note.on.id == on.id
          && voice.note.key == on.key
          && !voice.isStopping()
          && !voice.isDamped()) {
        return voice;
      }
    }
    return null;
  }

  /** Stops whatever sounds on the new note's string. */
  private void stopString() {
    for (int i = voices.size() - 1; i >= 0; i--) {
      Voice voice = voices.get(i);
      boolean sameString = note.string != Neck.NO_STRING && voice.note.string == note.string;
      if (sameString || voice.note.on.id == note.on.id) {
        voice.stop();
        voice.note.string = Neck.NO_STRING;
      }
    }
  }

  private void retire(int index) {
    Voice voice = voices.remove(index);
    pool.giveBack(voice);
    if (voices.isEmpty()) {
      fingering.liftAll();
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

  private double bentPeriod(Course course, NoteOn on) {
    double semitones = on.bendSemitones(keys);
    double period = course.periodFrames() * (semitones == 0 ? 1 : Math.pow(2, -semitones / 12));
    return Math.min(period, voicing.sampleRateHz() / Loop.LOWEST_HZ / PITCH_MARGIN);
  }
}
