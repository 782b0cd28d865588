package dev.tonewood.commuted.piano;

import dev.tonewood.commuted.play.Performer;
import dev.tonewood.commuted.play.Stroke;
import dev.tonewood.string.modal.ModalString;

/** A stroke whose tables are still playing into the string. */
final class Blow {
  final Stroke stroke = new Stroke();

  /** The frames of the tables that have been played. */
  int position;

  /** Whether it drives the string's sections, rather than replaying the key's attacks. */
  boolean driving;

  /** Adds the replayed attack to the rest of the workspace's wave. */
  void replay(PianoKey key, Workspace work, int from) {
    float[] soft = key.attack(stroke.layer).samples();
    float[] hard = key.attack(stroke.layer + 1).samples();
    work.addToWave(soft, stroke.softGain, hard, stroke.hardGain, position, from);
    position += Performer.BLOCK_FRAMES - from;
  }

  /** Adds the tables' next frames to the string's inputs, and their knock to its output. */
  void feed(PianoKey key, Workspace work, int from, int to) {
    float[] softTable = key.table(stroke.layer);
    float[] hardTable = key.table(stroke.layer + 1);
    double softPhantom = key.phantomGain(stroke.layer);
    double hardPhantom = key.phantomGain(stroke.layer + 1);
    int shift = position - from;
    for (int n = from; n < Math.min(to, key.tableFrames() - shift); n++) {
      double soft = (double) stroke.softGain * softTable[shift + n];
      double hard = (double) stroke.hardGain * hardTable[shift + n];
      work.input[n] += soft + hard;
      work.phantomInput[n] += softPhantom * soft + hardPhantom * hard;
      work.output[n] += key.knockGain * (soft + hard);
    }
    position += to - from;
  }

  /** Leaves the string ringing as the replayed attack would go on. */
  void handOver(PianoKey key, ModalString string) {
    string.add(
        key.attack(stroke.layer),
        stroke.softGain,
        key.attack(stroke.layer + 1),
        stroke.hardGain,
        position - key.tableFrames());
  }

  void scale(float gain) {
    // The tables must not be scaled into denormals.
    boolean vanished = stroke.softGain + stroke.hardGain < 1e-12f;
    stroke.softGain *= vanished ? 0 : gain;
    stroke.hardGain *= vanished ? 0 : gain;
  }
}
