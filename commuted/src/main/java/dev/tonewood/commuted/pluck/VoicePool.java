package dev.tonewood.commuted.pluck;

import dev.tonewood.commuted.design.InstrumentDesign;
import dev.tonewood.commuted.play.Voicing;
import java.util.ArrayList;
import java.util.List;

/**
 * The voices that an instrument's channels share. When they run short, the quietest is faded out
 * while a spare one plays the new note.
 */
final class VoicePool {
  /** Eight guitars' worth. */
  private static final int FRETTED_VOICES = 48;

  private static final int SPARE_VOICES = 12;

  private final Voicing voicing;
  private final Courses courses;
  private final LoopPool loops;
  private final Scratch scratch = new Scratch();
  private final int loopsAVoice;
  private final int capacity;
  private final List<Voice> busy;
  private final List<Voice> idle;

  VoicePool(Voicing voicing, Courses courses, LoopPool loops) {
    InstrumentDesign design = voicing.design();
    this.voicing = voicing;
    this.courses = courses;
    this.loops = loops;
    double unisons = 1;
    for (double figure : design.strings().unisons().values()) {
      unisons = Math.max(unisons, figure);
    }
    loopsAVoice = 2 * Course.unisons(unisons);
    int compass = design.highestKey() - design.lowestKey() + 1;
    boolean fretted = !design.strings().fretted().isEmpty();
    capacity = SPARE_VOICES + (fretted ? FRETTED_VOICES : Math.max(FRETTED_VOICES, compass));
    busy = new ArrayList<>(capacity);
    idle = new ArrayList<>(capacity);
  }

  int capacity() {
    return capacity;
  }

  /** Makes every voice now, and their loops. */
  void prepare(Course any) {
    while (busy.size() + idle.size() < capacity) {
      idle.add(newVoice(any));
    }
    loops.reserve(capacity * loopsAVoice, any.filter(0));
  }

  /** Whether a voice can be taken. If not, some are fading and one will soon be given back. */
  boolean hasVoice() {
    return busy.size() < capacity;
  }

  Voice take(Course course) {
    if (busy.size() >= capacity - SPARE_VOICES) {
      makeRoom();
    }
    Voice voice = idle.isEmpty() ? newVoice(course) : idle.remove(idle.size() - 1);
    busy.add(voice);
    return voice;
  }

  void giveBack(Voice voice) {
    voice.retire();
    busy.remove(voice);
    idle.add(voice);
  }

  private void makeRoom() {
    Voice quietest = null;
    int playing = 0;
    for (int i = 0; i < busy.size(); i++) {
      Voice voice = busy.get(i);
      if (!voice.isStopping()) {
        playing++;
        if (quietest == null || voice.amplitude() < quietest.amplitude()) {
          quietest = voice;
        }
      }
    }
    if (quietest != null && playing >= capacity - SPARE_VOICES) {
      quietest.stop();
    }
  }

  private Voice newVoice(Course course) {
    return new Voice(new Strands(course, courses, loops), scratch, voicing);
  }
}
