package dev.tonewood.commuted.piano;

import dev.tonewood.commuted.play.Stroke;
import dev.tonewood.string.modal.Hop;
import dev.tonewood.string.modal.Replay;

/** The working space that all of an instrument's voices use in turn. */
final class Workspace {
  final Hop hop;
  final double hopSeconds;
  final Replay replay;
  final StrokeRandom takes = new StrokeRandom();
  final Stroke stroke = new Stroke();

  /** With {@code reference}, every mode is run sample by sample. */
  Workspace(double sampleRateHz, boolean reference) {
    hop = Hop.at(sampleRateHz, reference);
    hopSeconds = hop.frames() / sampleRateHz;
    replay = new Replay(hop.frames());
  }
}
