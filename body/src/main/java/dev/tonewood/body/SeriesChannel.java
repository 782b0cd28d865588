package dev.tonewood.body;

import dev.tonewood.body.series.SeriesDesign;
import dev.tonewood.body.series.SeriesResonators;

/** One microphone's channel of a factored body: a table, and the resonators that follow it. */
record SeriesChannel(double[] table, SeriesResonators resonators) {
  static SeriesChannel of(SeriesDesign design) {
    return new SeriesChannel(design.table(), design.resonators());
  }

  /** The first frames of its impulse response. */
  double[] response(int frames) {
    return resonators.play(table, frames);
  }
}
