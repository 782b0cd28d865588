package dev.tonewood.commuted.piano;

import dev.tonewood.commuted.play.Keys;
import dev.tonewood.commuted.play.Performer;
import dev.tonewood.commuted.play.Prebuilt;
import dev.tonewood.commuted.play.Stringing;
import dev.tonewood.commuted.play.Voicing;
import dev.tonewood.commuted.sympathy.FreeStrings;
import dev.tonewood.commuted.sympathy.Resonance;
import dev.tonewood.dsp.io.Packer;
import dev.tonewood.dsp.io.Unpacker;
import dev.tonewood.string.modal.Convolver;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A modal instrument's keys, and the voices that its channels share. */
public final class PianoStringing implements Stringing {
  /** Past this many voices, each new one makes the quietest fade out. */
  private static final int POLYPHONY = 256;

  /** Room for the notes that come while others fade. Past it, a note is dropped. */
  private static final int MOST_VOICES = POLYPHONY + Voicing.KEYS;

  private final Voicing voicing;
  private final boolean reference;
  private final Workspace work;
  private final Convolver convolver;
  private final @Nullable FreeStrings freeStrings;
  private final @Nullable PianoKey[] keys = new PianoKey[Voicing.KEYS];
  private final List<PianoVoice> free = new ArrayList<>(MOST_VOICES);
  private final List<PianoVoice> busy = new ArrayList<>(MOST_VOICES);

  /** With {@code reference}, every string is run sample by sample. */
  public PianoStringing(Voicing voicing, boolean reference) {
    this.voicing = voicing;
    this.reference = reference;
    work = new Workspace(voicing.sampleRateHz(), reference);
    convolver = new Convolver(work.shortHop);
    freeStrings = FreeStrings.suit(voicing.design()) ? new FreeStrings(voicing) : null;
  }

  @Override
  public Performer newPerformer(Keys channelKeys, int channel) {
    Resonance resonance =
        freeStrings == null ? null : new Resonance(freeStrings, channelKeys, channel);
    return new PianoPerformer(this, channelKeys, resonance);
  }

  @Override
  public void prepare() {
    if (freeStrings != null) {
      freeStrings.prepare();
    }
    PianoKey richest = null;
    for (int number = 0; number < Voicing.KEYS; number++) {
      if (voicing.isPlayable(number)) {
        PianoKey key = key(number);
        for (int layer = 0; layer < Voicing.LAYERS; layer++) {
          key.attack(layer);
        }
        // This evens the key out, and spares the tables, which a modal string never reads.
        voicing.weigh(number, 1, 0, work.stroke);
        richest = richest == null || key.bank.count() > richest.bank.count() ? key : richest;
      }
    }
    convolver.forget();
    while (richest != null && free.size() + busy.size() < MOST_VOICES) {
      free.add(new PianoVoice(work, richest, richest.bank.count()));
    }
  }

  /** All of a key's design, for {@link Prebuilt}. */
  public Packer pack(int number) {
    return key(number).pack();
  }

  Workspace work() {
    return work;
  }

  Voicing voicing() {
    return voicing;
  }

  @Nullable PianoVoice take(int number) {
    if (busy.size() == MOST_VOICES) {
      return null;
    }
    if (busy.size() >= POLYPHONY) {
      quietest().giveWay();
    }
    PianoKey key = key(number);
    PianoVoice voice =
        free.isEmpty()
            ? new PianoVoice(work, key, PianoKey.MOST_PARTIALS)
            : free.remove(free.size() - 1);
    voice.start(key);
    busy.add(voice);
    return voice;
  }

  void giveBack(PianoVoice voice) {
    busy.remove(voice);
    free.add(voice);
  }

  private PianoVoice quietest() {
    PianoVoice quietest = busy.get(0);
    for (int i = 1; i < busy.size(); i++) {
      quietest = busy.get(i).worth() < quietest.worth() ? busy.get(i) : quietest;
    }
    return quietest;
  }

  private PianoKey key(int number) {
    PianoKey key = keys[number];
    if (key == null) {
      Unpacker prebuilt = reference ? null : Prebuilt.key(voicing, number);
      key =
          prebuilt != null
              ? new PianoKey(voicing, number, prebuilt)
              : new PianoKey(voicing, number, convolver);
      keys[number] = key;
    }
    return key;
  }
}
