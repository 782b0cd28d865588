package dev.tonewood.commuted.sympathy;

import dev.tonewood.commuted.play.Keys;
import dev.tonewood.commuted.play.NoteOn;
import dev.tonewood.dsp.signal.Cents;
import dev.tonewood.string.modal.Hop;
import dev.tonewood.string.modal.ModalString;
import org.jspecify.annotations.Nullable;

/** One channel's {@link FreeStrings} in motion. They ring in the same hop as its played strings. */
public final class Resonance {
  private static final int MOST_SILENT_KEYS = 12;
  private static final int HOPS_BETWEEN_RETIREMENTS = 4;

  /** The dampers' lift from which the pedal's strings answer, and that under which they stop. */
  private static final double LIFTED = 0.6;

  private static final double LANDED = 0.4;

  /** Hundreds of faint modes are heard together, so each is kept further down than a played one. */
  private static final float CROWD_SHARE = 0.4f;

  private final FreeStrings design;
  private final Keys keys;
  private final Coupling coupling;
  private final Group undamped;
  private final Group pedalled;
  private final Group[] silent = new Group[MOST_SILENT_KEYS];

  // The notes that may still be ringing, oldest first.
  private final Coupling.Source[] sourceOfId = new Coupling.Source[NoteOn.IDS];
  private final int[] sounding = new int[NoteOn.IDS];
  private int soundingCount;
  private boolean lifted;
  private boolean plucked;
  private long hopCount;

  /** The frame at which the next hop starts. */
  private long hopStart;

  /** Strings that are freed together. */
  private static final class Group {
    final ModalString strings;
    @Nullable FreeBank bank;

    /** The key that holds them free, if one does. */
    int id = NoteOn.NONE;

    /** Whether they were free in the last hop. */
    boolean free;

    Group(int mostModes) {
      strings = new ModalString(mostModes);
    }

    void load(FreeBank newBank) {
      if (!newBank.equals(bank)) {
        bank = newBank;
        strings.restring(newBank.partials);
      }
    }

    void stop() {
      if (bank != null) {
        strings.restring(bank.partials);
      }
      id = NoteOn.NONE;
    }
  }

  public Resonance(FreeStrings design, Keys keys, int channel) {
    this.design = design;
    this.keys = keys;
    coupling =
        new Coupling(
            31 * keys.seed() + channel, Math.max(design.mostModes(), FreeStrings.SILENT_PARTIALS));
    undamped = new Group(design.mostModes());
    pedalled = new Group(design.mostModes());
    for (int i = 0; i < silent.length; i++) {
      silent[i] = new Group(FreeStrings.SILENT_PARTIALS);
    }
    for (int id = 0; id < sourceOfId.length; id++) {
      sourceOfId[id] = new Coupling.Source();
    }
  }

  /** Hears of a key going down, and tells whether it does so too slowly to sound. */
  public boolean press(NoteOn note) {
    if (note.velocity <= Sympathy.SILENT_VELOCITY) {
      holdSilently(note);
      return true;
    }
    for (Group group : silent) {
      group.id = group.id == note.id ? NoteOn.NONE : group.id;
    }
    Coupling.Source source = sourceOfId[note.id];
    source.key = note.key;
    source.hopStart = hopStart;
    source.bendRatio = (float) Cents.semitoneRatio(note.bendSemitones(keys));
    design.voicing.weigh(note.key, note.velocity, keys.softness(), source.stroke);
    int place = 0;
    while (place < soundingCount && sounding[place] != note.id) {
      place++;
    }
    sounding[place] = note.id;
    soundingCount = Math.max(soundingCount, place + 1);
    return false;
  }

  private void holdSilently(NoteOn note) {
    Group vacant = null;
    for (Group group : silent) {
      if (group.id == note.id) {
        return;
      }
      boolean held = group.id != NoteOn.NONE && keys.isDown(group.id);
      vacant = held || group.strings.ringingCount() > 0 ? vacant : group;
    }
    if (vacant != null && design.hasDamper(note.key)) {
      vacant.load(design.silent(note.key));
      vacant.id = note.id;
      vacant.free = false;
    }
  }

  /** Hears that the sustain pedal may have moved. */
  public void followPedal() {
    boolean wasLifted = lifted;
    lifted = keys.sustain() >= (lifted ? LANDED : LIFTED);
    plucked |= lifted && !wasLifted;
  }

  /** Adds the strings to the next hop. */
  public void ring(Hop hop, float leastPlayedAmplitude) {
    float audibleAmplitude = CROWD_SHARE * leastPlayedAmplitude;
    // The pedal may have gone down while another instrument had the channel.
    lifted = keys.sustain() >= (lifted ? LANDED : LIFTED);
    undamped.load(design.undamped());
    answer(undamped, true, audibleAmplitude);
    ring(undamped, 0, hop, audibleAmplitude);
    if (lifted) {
      pedalled.load(design.pedalled());
    }
    answer(pedalled, lifted, audibleAmplitude);
    plucked = false;
    ring(pedalled, (1 - keys.sustain()) * (1 - keys.sustain()), hop, audibleAmplitude);
    for (Group group : silent) {
      boolean named = group.id != NoteOn.NONE;
      answer(group, named && keys.isDown(group.id), audibleAmplitude);
      ring(group, named ? keys.damping(group.id) : 1, hop, audibleAmplitude);
    }
    forgetDampedNotes();
    hopCount++;
    hopStart += hop.frames();
  }

  // Free strings answer the new notes, and those that have just been freed answer the old ones too.
  private void answer(Group group, boolean free, float audibleAmplitude) {
    FreeBank bank = group.bank;
    if (free && bank != null) {
      boolean stirred = plucked && group.equals(pedalled);
      if (stirred) {
        coupling.gather(design.liftAmplitudes());
      }
      for (int i = 0; i < soundingCount; i++) {
        Coupling.Source source = sourceOfId[sounding[i]];
        if (source.hopStart == hopStart || !group.free) {
          float lateSeconds =
              (float) ((hopStart - source.hopStart) / design.voicing.sampleRateHz());
          coupling.gather(source, design.played(source.key), lateSeconds, bank);
          stirred = true;
        }
      }
      if (stirred) {
        coupling.excite(bank, group.strings, audibleAmplitude);
      }
    }
    group.free = free;
  }

  private void ring(Group group, double damping, Hop hop, float audibleAmplitude) {
    ModalString strings = group.strings;
    if (strings.ringingCount() == 0) {
      return;
    }
    if (hopCount % HOPS_BETWEEN_RETIREMENTS == 0) {
      strings.retire(audibleAmplitude);
    }
    strings.damp((float) (damping * hop.frames() / design.voicing.sampleRateHz()));
    if (keys.decayFactor() != 1) {
      strings.stretchDecay(hop, keys.decayFactor());
    }
    strings.ring(hop, 1);
  }

  private void forgetDampedNotes() {
    int kept = 0;
    for (int i = 0; i < soundingCount; i++) {
      if (keys.damping(sounding[i]) < 1 - LIFTED) {
        sounding[kept++] = sounding[i];
      }
    }
    soundingCount = kept;
  }

  /** Whether any string moves, or is about to. */
  public boolean isSounding() {
    boolean ringing =
        plucked || undamped.strings.ringingCount() + pedalled.strings.ringingCount() > 0;
    for (Group group : silent) {
      ringing |= group.strings.ringingCount() > 0;
    }
    return ringing;
  }

  /** Stops every string at once. */
  public void silence() {
    undamped.stop();
    pedalled.stop();
    for (Group group : silent) {
      group.stop();
    }
    soundingCount = 0;
    plucked = false;
  }
}
