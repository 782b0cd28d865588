package dev.tonewood.body.figures;

import dev.tonewood.body.Body;
import dev.tonewood.body.BodyResponse;
import dev.tonewood.body.Factoring;
import dev.tonewood.body.PlayableBody;
import dev.tonewood.body.StereoBody;
import dev.tonewood.body.Structure;
import dev.tonewood.dsp.Mode;
import dev.tonewood.dsp.Section;
import dev.tonewood.dsp.modal.ImpulseInvariance;
import dev.tonewood.dsp.signal.Shelves;
import dev.tonewood.dsp.signal.Signals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes a body's response from its figures. The table is the {@link DenseResponse} under the rest's
 * mean level, and the {@link PeakBank} follows the strings. The series form is therefore known
 * without estimating anything.
 */
public final class FiguredBody implements Body {
  /** In time constants: the table fades out as its slowest mode passes -30 dB. */
  private static final double TABLE_LAGS = 3.6;

  /** Time for the shelves of the mean level to ring out. */
  private static final double SHORTEST_TABLE_SECONDS = 0.035;

  private static final double FADED_SHARE = 0.25;
  private static final double LONGEST_RESPONSE_SECONDS = 4;
  private static final double OTHER_STRUCTURES_ERROR_DB = -50;

  /** A low mode moves the whole plate, so it is narrower than the dense ones by this ratio. */
  private static final double PEAK_STEREO_SHARE = 0.6;

  private final BodyFigures figures;
  private final PeakBank peaks;
  private final @Nullable DenseResponse dense;

  /** The body that the figures and their seed describe. */
  public FiguredBody(BodyFigures figures) {
    this.figures = figures;
    peaks = new PeakBank(figures.peaks());
    boolean solid = figures.dense().irregularityDb() == 0;
    dense = solid ? null : new DenseResponse(figures.dense(), figures.peaks());
  }

  @Override
  public PlayableBody playable(Structure structure, double sampleRateHz) {
    return stereo(structure, sampleRateHz).mid();
  }

  @Override
  public StereoBody stereo(Structure structure, double sampleRateHz) {
    List<Mode> modes = peaks.modes(sampleRateHz);
    double[][] flat = flatMidAndSide(sampleRateHz);
    double[] side =
        dense == null || figures.dense().stereo() == 0
            ? new double[0]
            : levelled(flat[1], sampleRateHz);
    if (structure == Structure.SERIES) {
      double[] table = levelled(flat[0], sampleRateHz);
      return new StereoBody(
          new PlayableBody(sampleRateHz, table, 1, modes, sideOf(modes), false), side);
    }
    BodyResponse response = BodyResponse.of(response(sampleRateHz), sampleRateHz);
    Body factored = Factoring.of(response, distinctPoles(modes), OTHER_STRUCTURES_ERROR_DB).body();
    return new StereoBody(factored.playable(structure, sampleRateHz), side);
  }

  /** The whole impulse response in mono, until its longest peak has fallen by 60 dB. */
  public double[] response(double sampleRateHz) {
    double ringSeconds = 0;
    List<List<Section>> paths = new ArrayList<>();
    paths.add(List.of(new Section(1, 0, 0, 0, 0)));
    for (Mode mode : peaks.modes(sampleRateHz)) {
      ringSeconds = Math.min(LONGEST_RESPONSE_SECONDS, Math.max(ringSeconds, mode.t60Seconds()));
      paths.add(List.of(ImpulseInvariance.section(mode, sampleRateHz)));
    }
    double[] table = levelled(flatMidAndSide(sampleRateHz)[0], sampleRateHz);
    int frames = table.length + (int) (ringSeconds * sampleRateHz);
    return Section.parallel(paths, Arrays.copyOf(table, frames));
  }

  /** How far the dense modes lift the left channel over its mean level. */
  public double leftRippleDb(double frequencyHz) {
    return dense == null ? 0 : dense.leftDb(frequencyHz);
  }

  private double[][] flatMidAndSide(double sampleRateHz) {
    if (dense == null) {
      double[][] impulse = new double[2][(int) (SHORTEST_TABLE_SECONDS * sampleRateHz)];
      impulse[0][0] = 1;
      return impulse;
    }
    double seconds = Math.max(SHORTEST_TABLE_SECONDS, dense.seconds(TABLE_LAGS));
    return dense.midAndSide(sampleRateHz, (int) (seconds * sampleRateHz));
  }

  private double[] levelled(double[] flat, double sampleRateHz) {
    List<Section> level = new Shelves(figures.levelDb(), sampleRateHz).sections();
    return Signals.fadedOut(Section.cascade(level, flat), (int) (FADED_SHARE * flat.length));
  }

  // In quadrature, so that a peak is as loud in each channel.
  private List<Mode> sideOf(List<Mode> modes) {
    List<Mode> side = new ArrayList<>();
    double share = PEAK_STEREO_SHARE * figures.dense().stereo();
    for (Mode mode : modes) {
      side.add(
          mode.withGain(share * mode.gain(), side.size() % 2 == 0 ? Math.PI / 2 : -Math.PI / 2));
    }
    return side;
  }

  /** Equal peaks are one mode of the response. */
  private static List<Mode> distinctPoles(List<Mode> modes) {
    return modes.stream().map(mode -> mode.withGain(1, 0)).distinct().toList();
  }
}
