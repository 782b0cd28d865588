package dev.tonewood.calibrate.fit;

import dev.tonewood.body.figures.BodyFigures;
import dev.tonewood.body.figures.PeakBank;
import dev.tonewood.calibrate.measure.Layout;
import dev.tonewood.calibrate.measure.Portrait;
import dev.tonewood.calibrate.measure.Target;
import dev.tonewood.calibrate.measure.Unevenness;
import dev.tonewood.calibrate.notes.PartialSeries;
import dev.tonewood.commuted.design.InstrumentDesign;
import dev.tonewood.commuted.play.Voicing;
import dev.tonewood.dsp.signal.Curve;
import dev.tonewood.dsp.signal.Decibels;
import dev.tonewood.dsp.signal.Signals;
import dev.tonewood.string.StringDesign;
import dev.tonewood.tables.Layers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A closed-form guess at the portrait of one of the engine's notes, hundreds of times quicker than
 * playing it. Only its changes are trusted: the fit anchors it to a note that was really played.
 */
final class Sketch {

  private static final int MOST_TONES_A_BAND = 4;
  private static final int LOOKS_A_BAND = 3;
  private static final int PARTIALS_KNOWN_SINGLY = 12;

  /** The rate at which the power of a body's dense modes dies, each second. */
  private static final double DENSE_DECAY = 55;

  /** Pulses are smooth, so a low rate gives their spectrum well enough. */
  private static final double PULSE_RATE_HZ = 32_000;

  private final InstrumentDesign like;
  private final Target target;
  private final PartialSeries series;
  private final Map<Double, Double> pulsePower = new HashMap<>();
  private final double[] speedUps = new double[PARTIALS_KNOWN_SINGLY];
  private PeakBank peaks = new PeakBank(List.of());
  private double[] pulse = {};
  private double pulseContactMs;
  private double pulseExponent;
  private Figures figures = new Figures(Map.of());

  Sketch(Player player, Target target) {
    this.target = target;
    like = player.design();
    series = player.series(target.note().key());
    Voicing voicing = player.voicing();
    Arrays.setAll(speedUps, i -> voicing.bridgeSpeedUp(series.partialHz(i + 1)));
  }

  /** The portrait that these figures give, with its unevenness taken from the given partials. */
  Portrait of(Figures figuresAtKey, int[] strongest) {
    figures = figuresAtKey;
    preparePulse();
    preparePeaks();
    Layout layout = target.layout();
    double[][] power = new double[layout.bands()][layout.spans()];
    for (int band = 0; band < power.length; band++) {
      addPartials(layout.edges()[band], layout.edges()[band + 1], power[band]);
      addBody(layout.edges()[band], layout.edges()[band + 1], power[band]);
    }
    double[] gapEdges = target.gapEdges();
    double[] gaps = new double[Math.max(0, gapEdges.length - 1)];
    for (int register = 0; register < gaps.length; register++) {
      double[] attack = new double[1];
      addBody(Math.max(Layout.LOWEST_EDGE, gapEdges[register]), gapEdges[register + 1], attack);
      gaps[register] = Layout.GAP * attack[0];
    }
    double uneven = 0;
    for (int partial : strongest) {
      uneven += Unevenness.of(decay(partial)::powerAt, target.note().seconds());
    }
    return new Portrait(power, gaps, strongest, uneven / strongest.length);
  }

  private void addPartials(double lowEdge, double highEdge, double[] bySpan) {
    int first = (int) Math.ceil(lowEdge);
    int count = (int) highEdge - first + 1;
    int tones = Math.min(count, MOST_TONES_A_BAND);
    for (int tone = 0; tone < tones; tone++) {
      int from = first + tone * count / tones;
      int to = first + (tone + 1) * count / tones;
      double comb = 0;
      for (int partial = from; partial < to; partial++) {
        comb += combPower(partial);
      }
      double hz = series.partialHz((from + to - 1) / 2.0);
      double opening =
          2 * Math.pow(series.frequencyHz(), 2) * comb * tablePower(hz) * peaks.powerAt(hz);
      TwoStageDecay decay = decay((from + to - 1) / 2.0);
      double before = decay.energyAfter(0);
      for (int span = 0; span < bySpan.length; span++) {
        double after = decay.energyAfter(Layout.time(span + 1));
        bySpan[span] +=
            opening * Math.max(0, before - after) / (Layout.time(span + 1) - Layout.time(span));
        before = after;
      }
    }
  }

  // The table is heard directly, and through the string away from its partials.
  private void addBody(double lowEdge, double highEdge, double[] bySpan) {
    double lowHz = series.partialHz(lowEdge);
    double highHz = series.partialHz(highEdge);
    double ratio = Math.pow(highHz / lowHz, 1.0 / LOOKS_A_BAND);
    for (int look = 0; look < LOOKS_A_BAND; look++) {
      double fromHz = lowHz * Math.pow(ratio, look);
      addRing(fromHz * (ratio - 1) * directPower(fromHz * Math.sqrt(ratio)), DENSE_DECAY, bySpan);
    }
    for (int peak = 0; peak < like.body().peaks().size(); peak++) {
      double hz = like.body().peaks().get(peak).frequencyHz();
      if (hz >= lowHz && hz < highHz) {
        double bandwidthHz = figure(Figure.PEAK_BANDWIDTH, peak);
        double energy =
            Math.PI / 2 * bandwidthHz * Math.max(0, peaks.powerAt(hz) - 1) * directPower(hz);
        addRing(energy, Math.min(DENSE_DECAY, 2 * Math.PI * bandwidthHz), bySpan);
      }
    }
  }

  private static void addRing(double energy, double decay, double[] bySpan) {
    double before = 1;
    for (int span = 0; span < bySpan.length && before > 1e-12; span++) {
      double after = Math.exp(-decay * Layout.time(span + 1));
      bySpan[span] += 2 * energy * (before - after) / (Layout.time(span + 1) - Layout.time(span));
      before = after;
    }
  }

  private double directPower(double hz) {
    double partial = hz / series.frequencyHz();
    double loop = 2 * Math.sin(Math.PI * Math.min(0.5, partial));
    double passed = (partial < 2 ? combPower(partial) : 1) / (loop * loop);
    return tablePower(hz) * (passed + Decibels.toGain(2 * figure(Figure.KNOCK, 0)));
  }

  private double combPower(double partial) {
    double depth = StringDesign.COMB_DEPTH;
    return 1 + depth * (depth - 2 * Math.cos(2 * Math.PI * partial * figure(Figure.POSITION, 0)));
  }

  private double tablePower(double hz) {
    double voicingDb = new Curve(Unknowns.VOICING_HZ, figures.of(Figure.VOICING)).atFrequency(hz);
    return Decibels.toGain(2 * (voicingDb + like.body().levelDb().atFrequency(hz)))
        * pulsePower.computeIfAbsent(hz, this::transformPulse);
  }

  private double transformPulse(double hz) {
    double[] transform = Signals.transformAt(pulse, hz / PULSE_RATE_HZ);
    return transform[0] * transform[0] + transform[1] * transform[1];
  }

  private void preparePeaks() {
    List<BodyFigures.Peak> sized = new ArrayList<>();
    for (BodyFigures.Peak peak : like.body().peaks()) {
      sized.add(
          new BodyFigures.Peak(
              peak.frequencyHz(),
              figure(Figure.PEAK_BANDWIDTH, sized.size()),
              figure(Figure.PEAK_HEIGHT, sized.size())));
    }
    peaks = new PeakBank(sized);
  }

  private TwoStageDecay decay(double partial) {
    double hz = series.partialHz(partial);
    double promptSeconds =
        new Curve(Unknowns.T60_HZ, figures.of(Figure.T60)).geometricAtFrequency(hz);
    double afterSeconds = promptSeconds * figure(Figure.AFTERSOUND_RATIO, 0);
    promptSeconds /= partial <= speedUps.length ? speedUps[(int) partial - 1] : 1;
    return TwoStageDecay.of(
        promptSeconds, afterSeconds, Decibels.toGain(figure(Figure.AFTERSOUND, 0)));
  }

  private void preparePulse() {
    if (figure(Figure.CONTACT, 0) != pulseContactMs
        || figure(Figure.STIFFNESS, 0) != pulseExponent) {
      pulseContactMs = figure(Figure.CONTACT, 0);
      pulseExponent = figure(Figure.STIFFNESS, 0);
      double speed = Layers.speed(target.note().velocity());
      pulse =
          like.touch().exciter().pulse(pulseContactMs / 1000, pulseExponent, speed, PULSE_RATE_HZ);
      pulsePower.clear();
    }
  }

  private double figure(Figure figure, int column) {
    return figures.of(figure)[column];
  }
}
