package dev.tonewood.commuted.piano;

import dev.tonewood.commuted.play.Keys;
import dev.tonewood.commuted.play.Performer;
import dev.tonewood.commuted.play.Strikes;
import dev.tonewood.commuted.play.Voicing;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives each sounding key of a channel one voice, and rings them a block ahead. */
final class PianoPerformer implements Performer {
  private final PianoStringing stringing;
  private final Keys keys;
  private final Bridge bridge = new Bridge();
  private final @Nullable PianoVoice[] voiceOfKey = new PianoVoice[Voicing.KEYS];
  private final List<PianoVoice> voices = new ArrayList<>(Voicing.KEYS);
  private final Strikes strikes = new Strikes();

  PianoPerformer(PianoStringing stringing, Keys keys) {
    this.stringing = stringing;
    this.keys = keys;
  }

  @Override
  public void strike(int key, int velocity) {
    strikes.add(key, velocity);
  }

  @Override
  public void beginBlock(float audibleAmplitude) {
    bridge.clear();
    for (int i = voices.size() - 1; i >= 0; i--) {
      PianoVoice voice = voices.get(i);
      voice.ring(keys, bridge, audibleAmplitude);
      if (!voice.isSounding()) {
        release(i);
      }
    }
  }

  @Override
  public void render(float[] mid, float[] side, int from, int to) {
    if (strikes.count() > 0) {
      strikeAt(from);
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
    strikes.clear();
    bridge.clear();
  }

  private void strikeAt(int frame) {
    for (int i = 0; i < strikes.count(); i++) {
      int key = strikes.key(i);
      PianoVoice voice = voiceOfKey[key];
      if (voice == null) {
        voice = stringing.take(key);
        if (voice == null) {
          continue;
        }
        voiceOfKey[key] = voice;
        voices.add(voice);
      }
      voice.strike(stringing.voicing(), strikes.velocity(i), keys, bridge, frame);
    }
    strikes.clear();
  }

  private void release(int index) {
    PianoVoice voice = voices.remove(index);
    voiceOfKey[voice.key().number] = null;
    stringing.giveBack(voice);
  }
}
