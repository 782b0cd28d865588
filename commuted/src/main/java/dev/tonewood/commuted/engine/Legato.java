package dev.tonewood.commuted.engine;

import dev.tonewood.commuted.play.NoteOn;

/**
 * Decides which note a new one is slurred from, under the legato and portamento controllers and in
 * mono mode. It remembers the keys that stay down under a slur, for the pull-off back to them.
 */
final class Legato {
  /** Notes that start this close together are a chord, and none is slurred from another. */
  private static final double CHORD_SECONDS = 0.03;

  /** A notation program ends a note on the tick where the next begins, or just before. */
  private static final double GAP_SECONDS = 0.02;

  /** Outside mono mode, a note further off than this is another voice's. */
  private static final int REACH_SEMITONES = 12;

  private static final double SHORTEST_SLIDE_SECONDS = 0.04;
  private static final double LONGEST_SLIDE_SECONDS = 1;
  private static final int MOST_COVERED = 16;

  private final Keyboard keyboard;
  private final double chordFrames;
  private final double gapFrames;

  /** The keys that are down but silent, oldest first, and the note that sounds over each. */
  private final int[] covered = new int[MOST_COVERED];

  private final int[] coveredBy = new int[MOST_COVERED];
  private int coveredCount;
  private boolean mono;
  private boolean legato;
  private boolean sliding;
  private int slideTime;
  private int slideFrom = NoteOn.NONE;
  private int lastStarted = NoteOn.NONE;
  private int lastReleased = NoteOn.NONE;
  private long releasedAt;

  Legato(Keyboard keyboard, double sampleRateHz) {
    this.keyboard = keyboard;
    chordFrames = CHORD_SECONDS * sampleRateHz;
    gapFrames = GAP_SECONDS * sampleRateHz;
  }

  /** Takes the controllers that concern slurs, and ignores the others. */
  void control(int controller, int value) {
    switch (controller) {
      case Controllers.SLIDE_TIME -> slideTime = value;
      case Controllers.SLIDE -> sliding = value >= Controllers.CENTRE;
      case Controllers.LEGATO -> legato = value >= Controllers.CENTRE;
      case Controllers.SLIDE_FROM -> slideFrom = value;
      case Controllers.MONO, Controllers.POLY -> mono = controller == Controllers.MONO;
      default -> {}
    }
  }

  void reset() {
    mono = false;
    lastStarted = NoteOn.NONE;
    cancelSlide();
    forget();
  }

  /** Every key has come up. */
  void forget() {
    coveredCount = 0;
    lastReleased = NoteOn.NONE;
  }

  /** Returns the key that Portamento Control named, as written, or NONE. It serves one note. */
  int cancelSlide() {
    int key = slideFrom;
    slideFrom = NoteOn.NONE;
    return key;
  }

  /** How long a slur takes. It is a slide if it was {@code asked} for, or portamento is on. */
  double slideSeconds(boolean asked) {
    double share = slideTime / 127.0;
    return asked || sliding
        ? Math.max(SHORTEST_SLIDE_SECONDS, LONGEST_SLIDE_SECONDS * share * share)
        : 0;
  }

  /** In mono mode, the note that a new one must stop; otherwise NONE. */
  int sounding() {
    return mono ? lastStarted : NoteOn.NONE;
  }

  /** Whether the note has only just been released. */
  boolean abuts(int id, long frame) {
    return id != NoteOn.NONE && id == lastReleased && frame - releasedAt <= gapFrames;
  }

  /** The id that a new note takes its string from, or NONE. Only a fingerboard has legato. */
  int source(NoteOn note, ChannelNotes notes, boolean fretted, long frame) {
    boolean joining = fretted && (legato || sliding);
    boolean abuts = joining && abuts(lastReleased, frame);
    if (mono) {
      boolean rings =
          lastStarted != NoteOn.NONE
              && (keyboard.hasFinger(lastStarted) || (abuts && lastReleased == lastStarted));
      return rings && lastStarted != note.id ? lastStarted : NoteOn.NONE;
    }
    if (!joining || keyboard.hasFinger(note.id) || (abuts && lastReleased == note.id)) {
      return NoteOn.NONE;
    }
    if (abuts && Math.abs(notes.get(lastReleased).key - note.key) <= REACH_SEMITONES) {
      return lastReleased;
    }
    int best = NoteOn.NONE;
    int bestDistance = REACH_SEMITONES + 1;
    for (int id = 0; id < NoteOn.IDS; id++) {
      if (keyboard.hasFinger(id) && frame - keyboard.pressedAt(id) > chordFrames) {
        int distance = Math.abs(notes.get(id).key - note.key);
        best = distance < bestDistance ? id : best;
        bestDistance = Math.min(distance, bestDistance);
      }
    }
    return best;
  }

  /**
   * Notes that {@code id} has started, from a {@code source} that may be NONE and may stay down.
   */
  void started(int id, int source, boolean sourceStaysDown) {
    uncover(id);
    for (int i = 0; i < coveredCount; i++) {
      coveredBy[i] = coveredBy[i] == source ? id : coveredBy[i];
    }
    if (sourceStaysDown && coveredCount < MOST_COVERED) {
      covered[coveredCount] = source;
      coveredBy[coveredCount++] = id;
    }
    lastStarted = id;
    lastReleased = lastReleased == source ? NoteOn.NONE : lastReleased;
  }

  /** Notes a note-off, of a key that was {@code sounding} or was not. */
  void released(int id, boolean sounding, long frame) {
    uncover(id);
    if (sounding) {
      lastReleased = id;
      releasedAt = frame;
    }
  }

  /** Where among the covered keys is the latest whose covering note has been released, or NONE. */
  int exposed() {
    int index = coveredCount - 1;
    while (index >= 0 && keyboard.hasFinger(coveredBy[index])) {
      index--;
    }
    return index < 0 ? NoteOn.NONE : index;
  }

  int covered(int index) {
    return covered[index];
  }

  int coveredBy(int index) {
    return coveredBy[index];
  }

  /** The key is no longer waiting under another. */
  void uncover(int id) {
    int kept = 0;
    for (int i = 0; i < coveredCount; i++) {
      covered[kept] = covered[i];
      coveredBy[kept] = coveredBy[i];
      kept += covered[i] == id ? 0 : 1;
    }
    coveredCount = kept;
  }
}
