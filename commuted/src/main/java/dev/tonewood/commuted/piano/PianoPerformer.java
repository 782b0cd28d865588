package dev.tonewood.commuted.piano;

import dev.tonewood.commuted.play.Keys;
import dev.tonewood.commuted.play.NoteOn;
import dev.tonewood.commuted.play.Performer;
import dev.tonewood.commuted.play.Strikes;
import dev.tonewood.commuted.sympathy.Resonance;
import dev.tonewood.string.modal.Hop;
import dev.tonewood.string.modal.HopSum;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives each sounding note of a channel one voice, and rings them a hop ahead. */
final class PianoPerformer implements Performer {
  /**
   * Past this many partials, voices are shared with a second bridge, and both take short hops in
   * turn. That costs more in all, and halves the longest wait of a live engine.
   */
  private static final int CROWDED_PARTIALS = 2000;

  /** A pitch changes in steps of a hop, so hops are short until it has kept still for this long. */
  private static final double SETTLING_SECONDS = 2;

  private final PianoStringing stringing;
  private final Keys keys;
  private final @Nullable Resonance resonance;
  private final Bridge bridge;
  private final Bridge offbeat;
  private final @Nullable PianoVoice[] voiceOfId = new PianoVoice[NoteOn.IDS];
  private final boolean[] isOffbeat = new boolean[NoteOn.IDS];
  private final Strikes strikes = new Strikes();
  private long strokeCount;
  private int blocksToSettle;
  private boolean moving;

  PianoPerformer(PianoStringing stringing, Keys keys, @Nullable Resonance resonance) {
    this.resonance = resonance;
    this.stringing = stringing;
    this.keys = keys;
    Hop shortHop = stringing.work().shortHop;
    bridge = new Bridge(shortHop, 0);
    offbeat = new Bridge(shortHop, shortHop.frames() / BLOCK_FRAMES / 2 * BLOCK_FRAMES);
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
      moving |= resonance.isSounding();
    }
  }

  @Override
  public void beginBlock(float audibleAmplitude) {
    blocksToSettle = Math.max(0, blocksToSettle - 1);
    if (offbeat.nextBlock() && !offbeat.voices.isEmpty()) {
      offbeat.take(ring(offbeat.voices, audibleAmplitude));
    }
    if (bridge.nextBlock()) {
      Hop hop = ring(bridge.voices, audibleAmplitude);
      if (resonance != null) {
        resonance.ring(hop, audibleAmplitude);
      }
      bridge.take(hop);
      boolean played = !bridge.voices.isEmpty() || !offbeat.voices.isEmpty();
      if (!played && (resonance == null || !resonance.isSounding())) {
        stop();
      }
    }
  }

  /** Chooses the voices' next hop, and rings them in it. */
  private Hop ring(List<PianoVoice> voices, float audibleAmplitude) {
    Workspace work = stringing.work();
    for (int i = 0; i < voices.size(); i++) {
      if (voices.get(i).followBend(keys)) {
        blocksToSettle = (int) (SETTLING_SECONDS * work.sampleRateHz / BLOCK_FRAMES);
      }
    }
    Hop hop = blocksToSettle > 0 || !offbeat.voices.isEmpty() ? work.shortHop : work.longHop;
    for (int i = voices.size() - 1; i >= 0; i--) {
      voices.get(i).ring(hop, keys, audibleAmplitude);
      if (!voices.get(i).isSounding()) {
        release(voices.remove(i));
      }
    }
    return hop;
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
    bridge.addTo(mid, side, from, to);
    offbeat.addTo(mid, side, from, to);
  }

  @Override
  public boolean isSounding() {
    return moving || strikes.count() > 0;
  }

  @Override
  public void silence() {
    releaseAll(bridge.voices);
    releaseAll(offbeat.voices);
    if (resonance != null) {
      resonance.silence();
    }
    strikes.clear();
    stop();
  }

  private void stop() {
    moving = false;
    blocksToSettle = 0;
    bridge.stop();
    offbeat.stop();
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
        isOffbeat[note.id] = bridge.load() > Math.max(CROWDED_PARTIALS, offbeat.load());
        bridgeOf(note).voices.add(voice);
      }
      Bridge own = bridgeOf(note);
      voice.strike(
          stringing.voicing(), note, strokeCount++, keys, own.frameOf(frame), own.hopFrames());
      moving = true;
    }
    strikes.clear();
  }

  private Bridge bridgeOf(NoteOn note) {
    return isOffbeat[note.id] ? offbeat : bridge;
  }

  private void releaseAll(List<PianoVoice> voices) {
    while (!voices.isEmpty()) {
      release(voices.remove(voices.size() - 1));
    }
  }

  private void release(PianoVoice voice) {
    if (voice.equals(voiceOfId[voice.note.id])) {
      voiceOfId[voice.note.id] = null;
    }
    stringing.giveBack(voice);
  }
}
