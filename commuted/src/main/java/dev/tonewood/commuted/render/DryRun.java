package dev.tonewood.commuted.render;

import dev.tonewood.commuted.engine.LoggedNote;
import dev.tonewood.commuted.engine.Receiver;
import dev.tonewood.commuted.engine.Timeline;
import dev.tonewood.commuted.midi.Smf;
import java.util.ArrayList;
import java.util.List;

/** What a piece would play, found without making a sound. No string or fret is known. */
record DryRun(List<LoggedNote> notes, List<String> substitutions) {
  /** Takes only its settings from the engine. */
  static DryRun of(Smf smf, Routing routing, Timeline engine) {
    Receiver receiver = new Receiver(engine.settings());
    List<LoggedNote> notes = new ArrayList<>();
    receiver.logTo(notes);
    new Feed(smf, routing, Excerpt.from(0), engine, receiver).finish();
    receiver.settle();
    List<String> phrases = new ArrayList<>(receiver.tally().substitutions());
    phrases.addAll(receiver.unreleased());
    return new DryRun(notes, phrases);
  }
}
