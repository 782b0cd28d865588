package dev.tonewood.commuted.piano;

import dev.tonewood.commuted.play.Keys;
import dev.tonewood.commuted.play.NoteOn;
import dev.tonewood.commuted.play.Performer;
import dev.tonewood.commuted.play.Strikes;
import dev.tonewood.commuted.sympathy.Resonance;
import dev.tonewood.string.modal.HopSum;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives each sounding note of a channel one voice, and rings them a hop ahead. */
final class PianoPerformer implements Performer {
  private final PianoStringing stringing;
  private final Keys keys;
  private final @Nullable Resonance resonance;
  private final Bridge bridge;
  private final @Nullable PianoVoice[] voiceOfId = new PianoVoice[NoteOn.IDS];
  private final List<PianoVoice> voices = new ArrayList<>(NoteOn.IDS);
  private final Strikes strikes = new Strikes();
  private long strokeCount;

  PianoPerformer(PianoStringing stringing, Keys keys, @Nullable Resonance resonance) {
    this.resonance = resonance;
    this.stringing = stringing;
    this.keys = keys;
    bridge = new Bridge(stringing.hop());
  }

  @Override
  public void strike(NoteOn note) {
    boolean silent = resonance != null && resonance.press(note);
    if (!silent) {
      strikes.add(note);
    }
  }

  @Override
  public void followPedal() {
    if (resonance != null) {
      resonance.followPedal();
      if (resonance.isSounding()) {
        bridge.startAt(0);
      }
    }
  }

  @Override
  public void beginBlock(float audibleAmplitude) {
    if (!bridge.nextBlock()) {
      return;
    }
    for (int i = voices.size() - 1; i >= 0; i--) {
      voices.get(i).ring(keys, audibleAmplitude);
      if (!voices.get(i).isSounding()) {
        release(i);
      }
    }
    if (resonance != null) {
      resonance.ring(stringing.hop(), audibleAmplitude);
    }
    bridge.take(stringing.hop());
    if (voices.isEmpty() && (resonance == null || !resonance.isSounding())) {
      bridge.stop();
    }
  }

  @Override
  public @Nullable HopSum takeHop() {
    return bridge.giveUpRinging();
  }

  @Override
  public void render(float[] mid, float[] side, int from, int to) {
    if (strikes.count() > 0) {
      strikeAt(from);
    }
    for (int i = 0; i < voices.size(); i++) {
      voices.get(i).replay(bridge, bridge.frameOf(from), bridge.frameOf(to));
    }
    bridge.addTo(mid, side, from, to);
  }

  @Override
  public boolean isSounding() {
    return bridge.isMoving() || strikes.count() > 0;
  }

  @Override
  public void silence() {
    for (int i = voices.size() - 1; i >= 0; i--) {
      release(i);
    }
    if (resonance != null) {
      resonance.silence();
    }
    strikes.clear();
    bridge.stop();
  }

  private void strikeAt(int frame) {
    for (int i = 0; i < strikes.count(); i++) {
      NoteOn note = strikes.get(i);
      PianoVoice voice = voiceOfId[note.id];
      if (voice != null && voice.note.key != note.key) {
        voice.giveWay();
        voice = null;
      }
      if (voice == null) {
        voice = stringing.take(note.key);
        if (voice == null) {
          continue;
        }
        voiceOfId[note.id] = voice;
        voices.add(voice);
      }
      voice.strike(stringing.voicing(), note, strokeCount++, keys, bridge.startAt(frame));
    }
    strikes.clear();
  }

  private void release(int index) {
    PianoVoice voice = voices.remove(index);
    if (voice.equals(voiceOfId[voice.note.id])) {
      voiceOfId[voice.note.id] = null;
    }
    stringing.giveBack(voice);
  }
}
