package dev.tonewood.body.prepare;

import dev.tonewood.body.fit.Energy;
import dev.tonewood.body.fit.ModeRange;
import dev.tonewood.body.fit.PowerSpectrum;
import dev.tonewood.dsp.signal.Decibels;
import java.util.Arrays;
import java.util.List;

/**
 * How a response ends: in noise, in silence, or not at all.
 *
 * @param frames how much of it is worth keeping
 * @param noisePower the power of the steady noise under it, or 0 if it shows none
 */
record Decay(int frames, double noisePower) {
  /** Where a floor is looked for, as shares of the length. The later ones allow for a fade-out. */
  private static final double[][] SPANS = {{0.5, 1}, {0.75, 1}, {0.5, 0.8}, {0.35, 0.6}};

  private static final int FEWEST_BLOCKS = 8;

  /** The two halves of a floor differ by less than this. */
  private static final double FLAT_DB = 1.5;

  /** A floor less than 10 dB under the peak is the sound itself. */
  private static final double HIGHEST_FLOOR = 0.1;

  /** A tone stands 15 dB above the spectrum around it. */
  private static final double TONE_PROMINENCE = 32;

  private static final int MOST_TONES = 24;
  private static final int TONE_REACH_BINS = 4;
  private static final int SURROUNDING_BINS = 40;
  private static final double TONE_SECONDS = 1;

  /** A narrow mode can be followed under broadband noise for half as long again. */
  private static final double FOLLOWED = 1.5;

  private static final int SMOOTHING_BLOCKS = 5;

  /** 130 dB down: beyond the lowest error that can be asked for. */
  private static final double NOTHING = 1e-13;

  /** A response that stops within 50 dB of its peak, or drops 20 dB at once from there, was cut. */
  private static final double CUT_SHARE = 1e-5;

  private static final double CUT_DROP = 0.01;

  /** A sound that ends within 3 dB of its peak has not decayed at all. */
  private static final double STEADY_SHARE = 0.5;

  /** A click that is over within this many blocks has not been cut. */
  private static final int CLICK_BLOCKS = 5;

  static Decay of(double[] response, double rateHz, List<String> notes) {
    int sounding = Energy.framesLeaving(response, NOTHING * Energy.of(response));
    double[] audible = Rumble.highpass(Arrays.copyOf(response, sounding), rateHz);
    BlockPowers envelope = BlockPowers.of(audible, rateHz);
    double floor = floor(audible, envelope, rateHz);
    int meets = 0;
    for (int block = 0; block < envelope.blocks(); block++) {
      if (envelope.mean(block, block + SMOOTHING_BLOCKS) <= 2 * floor) {
        break;
      }
      meets = block + 1;
    }
    noteCut(BlockPowers.of(response, rateHz), floor, notes);
    int alive = floor > 0 ? (meets + SMOOTHING_BLOCKS) * envelope.blockFrames() : sounding;
    return new Decay((int) Math.min(response.length, FOLLOWED * alive), floor);
  }

  private static double floor(double[] audible, BlockPowers envelope, double rateHz) {
    for (double[] span : SPANS) {
      int from = (int) (span[0] * envelope.blocks());
      int to = (int) (span[1] * envelope.blocks());
      double early = typical(envelope, from, (from + to) / 2);
      double late = typical(envelope, (from + to) / 2, to);
      int block = envelope.blockFrames();
      if (to - from >= FEWEST_BLOCKS
          && Math.abs(Decibels.ofPower(early) - Decibels.ofPower(late)) < FLAT_DB
          && late < HIGHEST_FLOOR * envelope.peak()
          && !rings(audible, from * block, (to - from) * block, rateHz)) {
        return (early + late) / 2;
      }
    }
    return 0;
  }

  // The mean, unless a cough or a creak has pulled it far above the median.
  private static double typical(BlockPowers envelope, int from, int to) {
    return Math.min(envelope.mean(from, to), 2 * envelope.quantile(from, to, 0.5));
  }

  /** Whether most of a stretch is tones other than hum: a string falls too slowly to show it. */
  private static boolean rings(double[] signal, int from, int frames, double rateHz) {
    int window = (int) Math.min(frames, TONE_SECONDS * rateHz);
    PowerSpectrum spectrum = PowerSpectrum.hann(signal, from, window, 1, rateHz);
    double tones = 0;
    for (int bin : spectrum.tallestPeaks(MOST_TONES)) {
      if (spectrum.power()[bin] > TONE_PROMINENCE * spectrum.medianAround(bin, SURROUNDING_BINS)
          && !ModeRange.isMains(spectrum.peakHz(bin), spectrum.binHz() / 10)) {
        tones += spectrum.sumAround(bin, TONE_REACH_BINS);
      }
    }
    return tones > Arrays.stream(spectrum.power()).sum() / 2;
  }

  private static void noteCut(BlockPowers envelope, double floor, List<String> notes) {
    double loud = Math.max(CUT_SHARE * envelope.peak(), floor / HIGHEST_FLOOR);
    int last = envelope.blocks() - 1;
    while (last > 0 && envelope.powers()[last] <= loud) {
      last--;
    }
    double level = envelope.mean(last - 1, last + 1);
    boolean stops = last == envelope.blocks() - 1;
    // Only a fall far steeper than the one that led up to it is a cut.
    boolean drops =
        last >= CLICK_BLOCKS
            && envelope.most(last + 2, envelope.blocks()) < CUT_DROP * level
            && level > CUT_DROP * envelope.powers()[last - CLICK_BLOCKS]
            && last + 2 < envelope.blocks();
    if (envelope.blocks() > CLICK_BLOCKS && stops && level > STEADY_SHARE * envelope.peak()) {
      notes.add("the sound does not die away, so it is not the response to a tap");
    } else if (envelope.blocks() > 1 && (stops || drops)) {
      notes.add(
          Notes.format(
              "the response is cut short: it ends after %.0f ms while still ringing, only %.0f dB"
                  + " under its peak",
              1000 * BlockPowers.BLOCK_SECONDS * (last + 1),
              Decibels.ofPower(envelope.peak() / level)));
    }
  }
}
