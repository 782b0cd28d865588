package dev.tonewood.commuted.play;

import dev.tonewood.body.Body;
import dev.tonewood.body.PlayableBody;
import dev.tonewood.body.StereoBody;
import dev.tonewood.body.Structure;
import dev.tonewood.body.figures.FiguredBody;
import dev.tonewood.commuted.design.BodyKeys;
import dev.tonewood.commuted.design.InstrumentDesign;
import dev.tonewood.dsp.Mode;
import dev.tonewood.dsp.io.Unpacker;
import dev.tonewood.dsp.signal.Decibels;
import dev.tonewood.tables.BodySpectrum;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * The body that an instrument plays through: its own, or another in its place.
 *
 * @param stereo the tables and resonators, in the structure that plays them
 * @param spectrum its whole response, with the resonators where the file's size puts them
 * @param regulated the response for which the keys are evened out. Under another body that is the
 *     mean level of the instrument's own, so that the other keeps its strong and weak notes.
 * @param tailGain of the diffuse tail, which only the instrument's own body has
 * @param faded whether its table fades out, as one made from figures does in series form
 * @param bridgeLoss how much faster a partial on a tall peak decays
 */
record PlayedBody(
    StereoBody stereo,
    BodySpectrum spectrum,
    BodySpectrum regulated,
    double tailGain,
    boolean faded,
    double bridgeLoss) {

  private record Made(InstrumentDesign design, double sampleRateHz, PlayedBody body) {}

  /** Dense modes cost more than a note does, and a fit or a batch builds an engine for each. */
  private static final AtomicReference<@Nullable Made> LAST = new AtomicReference<>();

  static PlayedBody of(
      InstrumentDesign design, @Nullable Body other, Structure structure, double sampleRateHz) {
    if (other != null || structure != Structure.SERIES) {
      return make(design, other, structure, sampleRateHz);
    }
    // A live engine and its warm-up ask at the same moment.
    synchronized (design) {
      Made made = LAST.get();
      if (made == null || made.design != design || made.sampleRateHz != sampleRateHz) {
        made = new Made(design, sampleRateHz, make(design, null, structure, sampleRateHz));
        LAST.set(made);
      }
      return made.body;
    }
  }

  private static PlayedBody make(
      InstrumentDesign design, @Nullable Body other, Structure structure, double sampleRateHz) {
    StereoBody series =
        other == null && structure == Structure.SERIES ? Prebuilt.body(design, sampleRateHz) : null;
    StereoBody played;
    if (series != null) {
      played = series;
    } else {
      Body body = other != null ? other : new FiguredBody(design.body());
      series = body.stereo(Structure.SERIES, sampleRateHz);
      played = structure == Structure.SERIES ? series : body.stereo(structure, sampleRateHz);
    }
    StereoBody sized = sized(series, design.get(BodyKeys.SIZE));
    Unpacker bins = other == null ? Prebuilt.spectrum(design, sampleRateHz) : null;
    BodySpectrum spectrum = bins != null ? new BodySpectrum(sized, bins) : new BodySpectrum(sized);
    double tailDb = design.get(BodyKeys.TAIL_DB);
    return new PlayedBody(
        played,
        spectrum,
        other == null ? spectrum : smooth(design, sampleRateHz),
        other == null && tailDb > BodyKeys.NO_TAIL_DB ? Decibels.toGain(tailDb) : 0,
        other == null && structure == Structure.SERIES,
        design.strings().bridgeLoss());
  }

  /** The same to the strings and to the regulation, with a bare impulse for a table. */
  PlayedBody withoutTable() {
    double[] impulse = {1};
    PlayableBody bare =
        new PlayableBody(stereo.mid().sampleRateHz(), impulse, 1, List.of(), List.of(), false);
    return new PlayedBody(
        new StereoBody(bare, new double[0]), spectrum, regulated, tailGain, false, bridgeLoss);
  }

  /**
   * A partial gives up its energy as fast as the bridge's conductance takes it (Woodhouse, "On the
   * synthesis of guitar plucks", 2004). The law that bounds the effect is a heuristic.
   */
  double speedUpAt(double frequencyHz) {
    if (bridgeLoss == 0) {
      return 1;
    }
    double conductance = spectrum.conductanceAt(frequencyHz);
    return Math.pow(1 + bridgeLoss, (conductance - 1) / (conductance + 1));
  }

  private static StereoBody sized(StereoBody body, double size) {
    PlayableBody mid = body.mid();
    return new StereoBody(
        new PlayableBody(
            mid.sampleRateHz(),
            mid.table(),
            mid.directGain(),
            sized(mid.modes(), size, mid.sampleRateHz()),
            sized(mid.sideModes(), size, mid.sampleRateHz()),
            mid.duplicatesString()),
        body.sideTable());
  }

  private static List<Mode> sized(List<Mode> modes, double size, double sampleRateHz) {
    List<Mode> sized = new ArrayList<>();
    for (Mode mode : modes) {
      double hz = mode.frequencyHz() / size;
      if (size == 1 || hz < sampleRateHz / 2) {
        sized.add(new Mode(hz, mode.bandwidthHz(), mode.gain(), mode.phaseRadians()));
      }
    }
    return sized;
  }

  private static BodySpectrum smooth(InstrumentDesign design, double sampleRateHz) {
    Body body = new FiguredBody(design.body().smooth());
    return new BodySpectrum(body.stereo(Structure.SERIES, sampleRateHz));
  }
}
