package dev.tonewood.body.figures;

import dev.tonewood.body.Body;
import dev.tonewood.body.BodyResponse;
import dev.tonewood.body.Factoring;
import dev.tonewood.body.PlayableBody;
import dev.tonewood.body.Structure;
import dev.tonewood.dsp.Mode;
import dev.tonewood.dsp.Section;
import dev.tonewood.dsp.modal.PartialFractions;
import dev.tonewood.dsp.signal.Decibels;
import dev.tonewood.dsp.signal.Shelves;
import dev.tonewood.dsp.signal.Signals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Makes a body's response from its figures.
 *
 * <p>The dense rest is a cascade of all-pass sections, one for each seeded mode. It rings as real
 * wood does, but favours no partial by chance, so its level is just what the figures say. The peaks
 * follow as series resonators. The series form is therefore known without estimating anything.
 */
public final class FiguredBody implements Body {
  /** A narrower mode would outlast the table. What rings longer belongs among the peaks. */
  private static final double NARROWEST_DENSE_HZ = 14;

  private static final double LOWEST_DENSE_HZ = 45;
  private static final double HIGHEST_DENSE_HZ = 16_000;
  private static final double SPACING_IN_BANDWIDTHS = 2.5;
  private static final double CLOSEST_SPACING = 0.04;

  /** In time constants: the rest is cut 45 dB down, and one mode is followed for 120 dB. */
  private static final double REST_LAGS = 5.2;

  private static final double MODE_LAGS = 14;
  private static final double LONGEST_RESPONSE_SECONDS = 4;
  private static final double OTHER_STRUCTURES_ERROR_DB = -50;

  /** How differently two ears hear a mode. The difference cancels in mono. */
  private static final double SIDE_SHARE = 0.25;

  /** Between two peaks, in bandwidths. */
  private static final double LEAST_GAP = 0.25;

  private final BodyFigures figures;

  /** The body that the figures and their seed describe. */
  public FiguredBody(BodyFigures figures) {
    this.figures = figures;
  }

  @Override
  public PlayableBody playable(Structure structure, double sampleRateHz) {
    if (structure != Structure.SERIES) {
      BodyResponse response = BodyResponse.of(response(sampleRateHz), sampleRateHz);
      return Factoring.of(response, modes(sampleRateHz), OTHER_STRUCTURES_ERROR_DB)
          .body()
          .playable(structure, sampleRateHz);
    }
    PartialFractions bank = PartialFractions.of(resonators(sampleRateHz));
    List<Mode> modes = bank.modes(sampleRateHz);
    List<Mode> sideModes = new ArrayList<>();
    for (Mode mode : modes) {
      double turn = sideModes.size() % 2 == 0 ? Math.PI / 2 : -Math.PI / 2;
      sideModes.add(mode.withGain(SIDE_SHARE * mode.gain(), mode.phaseRadians() + turn));
    }
    return new PlayableBody(
        sampleRateHz, rest(sampleRateHz), bank.directGain(), modes, sideModes, false);
  }

  /** The whole impulse response, until its longest mode has fallen by 60 dB. */
  public double[] response(double sampleRateHz) {
    double ringSeconds = 0;
    for (Mode mode : modes(sampleRateHz)) {
      ringSeconds = Math.min(LONGEST_RESPONSE_SECONDS, Math.max(ringSeconds, mode.t60Seconds()));
    }
    double[] rest = rest(sampleRateHz);
    int frames = rest.length + (int) (ringSeconds * sampleRateHz);
    return Section.cascade(resonators(sampleRateHz), Arrays.copyOf(rest, frames));
  }

  /** The gain of the peaks alone, as a ratio of powers. */
  public double peakPowerAt(double frequencyHz) {
    double power = 1;
    for (BodyFigures.Peak peak : figures.peaks()) {
      double offsetHz = frequencyHz - peak.frequencyHz() * peak.frequencyHz() / frequencyHz;
      double widerHz = peak.bandwidthHz() * Decibels.toGain(peak.heightDb());
      power *=
          (offsetHz * offsetHz + widerHz * widerHz)
              / (offsetHz * offsetHz + peak.bandwidthHz() * peak.bandwidthHz());
    }
    return power;
  }

  private List<Mode> modes(double sampleRateHz) {
    List<Mode> modes = new ArrayList<>();
    for (BodyFigures.Peak peak : figures.peaks()) {
      if (peak.frequencyHz() < sampleRateHz / 2) {
        modes.add(Mode.of(peak.frequencyHz(), peak.bandwidthHz()));
      }
    }
    return modes;
  }

  private List<Section> resonators(double sampleRateHz) {
    List<Mode> poles = new ArrayList<>();
    List<Section> sections = new ArrayList<>();
    for (BodyFigures.Peak peak : figures.peaks()) {
      Mode mode = Mode.of(peak.frequencyHz(), peak.bandwidthHz());
      // Equal peaks would make a multiple pole, which a bank of modes cannot hold.
      while (isTaken(mode, poles)) {
        mode = Mode.of(mode.frequencyHz() + LEAST_GAP * mode.bandwidthHz(), mode.bandwidthHz());
      }
      if (mode.frequencyHz() < sampleRateHz / 2) {
        double isolationHz = peak.bandwidthHz() * (Decibels.toGain(peak.heightDb()) - 1);
        poles.add(mode);
        sections.add(Section.resonator(mode, isolationHz, sampleRateHz));
      }
    }
    return sections;
  }

  private static boolean isTaken(Mode mode, List<Mode> others) {
    for (Mode other : others) {
      if (Math.abs(other.frequencyHz() - mode.frequencyHz()) < LEAST_GAP * mode.bandwidthHz()) {
        return true;
      }
    }
    return false;
  }

  private double[] rest(double sampleRateHz) {
    List<Mode> dense = denseModes(sampleRateHz);
    int longest = (int) (REST_LAGS / (Math.PI * NARROWEST_DENSE_HZ) * sampleRateHz);
    double[] rest = {1};
    // From the top down, since the high modes need only a short signal.
    for (int i = dense.size() - 1; i >= 0; i--) {
      Section poles = Section.allPole(dense.get(i), sampleRateHz);
      int frames = (int) (MODE_LAGS / (Math.PI * dense.get(i).bandwidthHz()) * sampleRateHz);
      rest = Arrays.copyOf(rest, Math.min(longest, Math.max(rest.length, frames)));
      rest = new Section(poles.a2(), poles.a1(), 1, poles.a1(), poles.a2()).filter(rest);
    }
    List<Section> level = new Shelves(figures.levelDb(), sampleRateHz).sections();
    return Signals.fadedOut(Section.cascade(level, Arrays.copyOf(rest, longest)), longest / 5);
  }

  private List<Mode> denseModes(double sampleRateHz) {
    SplittableRandom random = new SplittableRandom(figures.seed());
    List<Mode> modes = new ArrayList<>();
    double frequencyHz = LOWEST_DENSE_HZ;
    while (frequencyHz < Math.min(HIGHEST_DENSE_HZ, sampleRateHz / 2)) {
      double t60Seconds = figures.t60Seconds().geometricAtFrequency(frequencyHz);
      double bandwidthHz =
          Math.max(NARROWEST_DENSE_HZ, Mode.withT60(frequencyHz, t60Seconds).bandwidthHz());
      modes.add(Mode.of(frequencyHz, bandwidthHz));
      double spacingHz =
          Math.max(SPACING_IN_BANDWIDTHS * bandwidthHz, CLOSEST_SPACING * frequencyHz);
      frequencyHz += spacingHz * (0.5 + random.nextDouble());
    }
    return modes;
  }
}
