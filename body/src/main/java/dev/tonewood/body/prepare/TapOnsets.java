package dev.tonewood.body.prepare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Finds where each tap of a recording begins. */
final class TapOnsets {
  /** A tap is 15 dB louder than anything in the tenth of a second before it. */
  private static final double RISE = 32;

  private static final int QUIET_BLOCKS = 10;
  private static final int RISING_BLOCKS = 2;

  /** It is within 25 dB of the loudest, and 10 dB over the quietest fifth of the recording. */
  private static final double LEAST_SHARE = 0.003;

  private static final double ABOVE_BACKGROUND = 10;
  private static final double BACKGROUND_QUANTILE = 0.2;

  /** The attack is the first sample at this share of the tap's peak. */
  private static final double ATTACK_SHARE = 0.1;

  /** The onset lies before it, where the signal last stayed under the noise or -50 dB for 1 ms. */
  private static final double QUIET_SHARE = 0.003;

  private static final double NOISE_CREST = 4;
  private static final double QUIET_SECONDS = 0.001;

  private TapOnsets() {}

  /** The first frame of every tap; at least one. */
  static List<Integer> find(double[] channel, double rateHz) {
    BlockPowers envelope = BlockPowers.of(channel, rateHz);
    double least =
        Math.max(
            LEAST_SHARE * envelope.peak(),
            ABOVE_BACKGROUND * envelope.quantile(0, envelope.blocks(), BACKGROUND_QUANTILE));
    List<Integer> onsets = new ArrayList<>();
    int block = 0;
    while (block < envelope.blocks()) {
      int quietEnd = block - RISING_BLOCKS;
      double before = envelope.most(quietEnd - QUIET_BLOCKS, quietEnd);
      if (envelope.powers()[block] > Math.max(least, RISE * before)) {
        onsets.add(firstFrame(channel, envelope, block, rateHz));
        block += QUIET_BLOCKS + RISING_BLOCKS;
      }
      block++;
    }
    return onsets.isEmpty() ? List.of(firstSound(channel)) : onsets;
  }

  private static int firstSound(double[] channel) {
    return IntStream.range(0, channel.length).filter(n -> channel[n] != 0).findFirst().orElse(0);
  }

  private static int firstFrame(double[] channel, BlockPowers envelope, int block, double rateHz) {
    int from = Math.max(0, block - RISING_BLOCKS) * envelope.blockFrames();
    int to = Math.min(channel.length, (block + QUIET_BLOCKS) * envelope.blockFrames());
    double peak = Arrays.stream(channel, from, to).map(Math::abs).max().orElseThrow();
    int onset = from;
    while (Math.abs(channel[onset]) < ATTACK_SHARE * peak) {
      onset++;
    }
    // The blocks that end before the attack, less one for whatever leads up to it.
    int quietEnd = onset / envelope.blockFrames() - 1;
    double noise = Math.sqrt(envelope.quantile(quietEnd - QUIET_BLOCKS, quietEnd, 0.5));
    double quiet = Math.max(QUIET_SHARE * peak, NOISE_CREST * noise);
    for (int n = onset - 1; n >= from && onset - n <= QUIET_SECONDS * rateHz; n--) {
      if (Math.abs(channel[n]) > quiet) {
        onset = n;
      }
    }
    return onset;
  }
}
