package dev.tonewood.commuted.piano;

import dev.tonewood.commuted.play.Stroke;
import dev.tonewood.string.modal.Hop;
import dev.tonewood.string.modal.Replay;

/** The working space that all of an instrument's voices use in turn. */
final class Workspace {
  final Hop shortHop;
  final Hop longHop;
  final double sampleRateHz;
  final Replay replay;
  final StrokeRandom takes = new StrokeRandom();
  final Stroke stroke = new Stroke();

  /** With {@code reference}, every mode is run sample by sample. */
  Workspace(double sampleRateHz, boolean reference) {
    this.sampleRateHz = sampleRateHz;
    shortHop = Hop.at(sampleRateHz, reference);
    longHop = shortHop.lengthened();
    replay = new Replay(longHop.frames());
  }
}
