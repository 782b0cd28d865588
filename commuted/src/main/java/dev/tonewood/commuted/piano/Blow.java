package dev.tonewood.commuted.piano;

import dev.tonewood.commuted.play.Stroke;
import dev.tonewood.string.modal.Attack;
import dev.tonewood.string.modal.ModalString;
import dev.tonewood.string.modal.Replay;
import java.util.random.RandomGenerator;

/** A stroke whose tables are still playing into the string. */
final class Blow {
  final Stroke stroke = new Stroke();

  /** How far into the attacks it has come, in their frames. */
  double position;

  /** Adds the attack to the rest of the hop. */
  void replay(PianoKey key, Replay replay, double ratio, float endGain, Bridge bridge, int from) {
    Attack soft = key.attack(stroke.layer);
    Attack hard = key.attack(stroke.layer + 1);
    float softGain = stroke.softGain;
    float hardGain = stroke.hardGain;
    replay.add(
        soft.mid(), softGain, hard.mid(), hardGain, position, ratio, endGain, bridge.mid, from);
    replay.add(
        soft.side(), softGain, hard.side(), hardGain, position, ratio, endGain, bridge.side, from);
    position += ratio * (bridge.mid.length - from);
    // The attacks must not be scaled into denormals.
    boolean vanished = softGain + hardGain < 1e-12f;
    stroke.softGain *= vanished ? 0 : endGain;
    stroke.hardGain *= vanished ? 0 : endGain;
  }

  /** Whether the string should play the next hop. */
  boolean isOver(PianoKey key, double ratio) {
    return key.attack(stroke.layer).isOver(position, ratio, key.bank.hopFrames());
  }

  /** Leaves the string ringing as the attack would go on. */
  void handOver(PianoKey key, ModalString string, float audibleAmplitude, RandomGenerator takes) {
    string.takeOver(
        key.attack(stroke.layer),
        stroke.softGain,
        key.attack(stroke.layer + 1),
        stroke.hardGain,
        position,
        audibleAmplitude,
        takes);
  }
}
