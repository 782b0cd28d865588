package dev.tonewood.calibrate.measure;

import dev.tonewood.calibrate.notes.Note;
import dev.tonewood.calibrate.notes.Periodogram;
import dev.tonewood.dsp.signal.Decibels;
import java.util.Arrays;

/** A recorded note as something to aim at: it turns any portrait into levels to be compared. */
public final class Target {
  /** The traits that follow the cells: unevenness, the attack's noise, brightness and sustain. */
  public static final int TRAITS = 4;

  /** The first of them. */
  public static final int UNEVENNESS = 0;

  /** Below this share of the note's opening power, differences hardly count. */
  private static final double FLOOR = 1e-6;

  private static final int OPENING_SPANS = 3;
  private static final int ATTACK_SPANS = 2;
  private static final int SUSTAIN_SPAN = 6;
  private static final double HEARD_ABOVE_FLOOR_DB = 4;

  // A band this wide, or wider, counts in full.
  private static final double FULL_BAND_RATIO = 1.6;
  private static final double BODY_BAND_WEIGHT = 0.4;
  private static final double LOUDNESS_WEIGHT = 2;
  private static final double TRAIT_WEIGHT = 2;

  private final Note note;
  private final Layout layout;
  private final double[] gapEdges;
  private final Portrait portrait;
  private final double[] noise;
  private final double[] levels;
  private final double[] weights;

  /** Measures the recording. */
  public Target(Note note) {
    this.note = note;
    layout = Layout.of(note);
    gapEdges = layout.gapEdges(note.series());
    portrait = Portrait.of(note.samples(), note.series(), layout, gapEdges);
    noise = noise();
    levels = levels(portrait, true);
    weights = new double[levels.length];
    int cells = layout.bands() * layout.spans();
    for (int cell = 0; cell < cells; cell++) {
      int band = cell / layout.spans();
      double width =
          Math.log(layout.edges()[band + 1] / layout.edges()[band]) / Math.log(FULL_BAND_RATIO);
      weights[cell] = band < Layout.BODY_BANDS ? BODY_BAND_WEIGHT : Math.min(1, width);
    }
    Arrays.fill(weights, cells, cells + layout.spans(), LOUDNESS_WEIGHT);
    Arrays.fill(weights, cells + layout.spans(), weights.length, TRAIT_WEIGHT);
    weights[weights.length - TRAITS + 1] = gapEdges.length > 1 ? TRAIT_WEIGHT : 0;
  }

  public Note note() {
    return note;
  }

  public Layout layout() {
    return layout;
  }

  public double[] gapEdges() {
    return gapEdges;
  }

  /** The recording's own levels. */
  public double[] levels() {
    return levels;
  }

  /** The recording's spectral centroid over its first partial, as a ratio in dB. */
  public double brightnessDb() {
    return Decibels.ofGain(centroid(portrait.power()));
  }

  /** How much each level counts. */
  public double[] weights() {
    return weights;
  }

  /**
   * A model's levels in dB against its own opening: the cells, the whole note by span, the gaps and
   * the traits. The recording's noise is added, so that the model gains nothing by imitating it.
   */
  public double[] levels(Portrait model) {
    return levels(model, false);
  }

  /** The mean difference in dB over the cells that either note makes audible. */
  public double mismatchDb(Portrait model) {
    double[] other = levels(model);
    double sum = 0;
    double weight = 0;
    for (int cell = 0; cell < layout.bands() * layout.spans(); cell++) {
      double floorDb = Decibels.ofPower(FLOOR + noise[cell / layout.spans()]);
      if (Math.max(levels[cell], other[cell]) > floorDb + HEARD_ABOVE_FLOOR_DB) {
        sum += weights[cell] * Math.abs(levels[cell] - other[cell]);
        weight += weights[cell];
      }
    }
    return weight > 0 ? sum / weight : 0;
  }

  private double[] levels(Portrait of, boolean hasNoise) {
    double[][] power = of.power();
    double opening = mean(power, 0, power.length, OPENING_SPANS);
    int spans = layout.spans();
    double[] result = new double[(power.length + 1) * spans + of.gapPower().length + TRAITS];
    double[] whole = new double[spans];
    int next = 0;
    for (int band = 0; band < power.length; band++) {
      for (int span = 0; span < spans; span++) {
        double share = power[band][span] / opening;
        double heard = hasNoise ? Math.max(share, noise[band]) : share + noise[band];
        whole[span] += heard;
        result[next++] = Decibels.ofPower(heard + FLOOR);
      }
    }
    for (double share : whole) {
      result[next++] = Decibels.ofPower(share + FLOOR);
    }
    double knock = 0;
    for (double gap : of.gapPower()) {
      knock += gap;
      result[next++] = Decibels.ofPower(gap / opening + FLOOR);
    }
    result[next++] = of.unevenDb();
    result[next++] = Decibels.ofPower(FLOOR + knock / mean(power, 0, power.length, ATTACK_SPANS));
    result[next++] = Decibels.ofGain(centroid(power));
    result[next] = Decibels.ofPower(whole[Math.min(SUSTAIN_SPAN, spans - 1)] + FLOOR);
    return result;
  }

  // In partial numbers, once the attack is over.
  private double centroid(double[][] power) {
    double moment = Double.MIN_NORMAL;
    double sum = Double.MIN_NORMAL;
    for (int band = 0; band < power.length; band++) {
      double tone =
          power[band][ATTACK_SPANS] + power[band][Math.min(ATTACK_SPANS + 1, layout.spans() - 1)];
      moment += Math.sqrt(layout.edges()[band] * layout.edges()[band + 1]) * tone;
      sum += tone;
    }
    return moment / sum;
  }

  private double mean(double[][] power, int fromBand, int toBand, int mostSpans) {
    int spans = Math.min(mostSpans, layout.spans());
    double energy = Double.MIN_NORMAL;
    for (int band = fromBand; band < toBand; band++) {
      for (int span = 0; span < spans; span++) {
        energy += power[band][span] * (Layout.time(span + 1) - Layout.time(span));
      }
    }
    return energy / Layout.time(spans);
  }

  // What is left between the partials when the recording ends is rumble and hiss.
  private double[] noise() {
    double[] shares = new double[layout.bands()];
    if (note.noise().length == 0) {
      return shares;
    }
    Periodogram end = new Periodogram(note.noise(), 0, note.noise().length);
    double opening = mean(portrait.power(), 0, shares.length, OPENING_SPANS);
    for (int band = 0; band < shares.length; band++) {
      double lowHz = note.series().partialHz(layout.edges()[band]);
      double highHz = note.series().partialHz(layout.edges()[band + 1]);
      double power =
          band < Layout.BODY_BANDS
              ? end.sum(lowHz, highHz)
              : end.medianDensity(lowHz, highHz) * (highHz - lowHz);
      shares[band] = power / opening;
    }
    return shares;
  }
}
