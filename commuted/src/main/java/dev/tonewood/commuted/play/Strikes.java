package dev.tonewood.commuted.play;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Notes that wait to be struck, in order. One that comes twice is struck once. */
public final class Strikes {
  private final List<NoteOn> notes = new ArrayList<>(NoteOn.IDS);
  private final boolean[] waiting = new boolean[NoteOn.IDS];

  /** Keeps the channel's own object, which is the same for every note of an id. */
  public void add(NoteOn note) {
    if (!waiting[note.id]) {
      waiting[note.id] = true;
      notes.add(note);
    }
  }

  public int count() {
    return notes.size();
  }

  public NoteOn get(int index) {
    return notes.get(index);
  }

  public void clear() {
    notes.clear();
    Arrays.fill(waiting, false);
  }
}
