package dev.tonewood.string;

import dev.tonewood.dsp.Mode;
import dev.tonewood.dsp.Require;
import dev.tonewood.dsp.modal.CoupledModes;
import dev.tonewood.dsp.signal.Cents;
import java.util.List;

/**
 * One partial of a note's one to three strings, coupled through the bridge (G. Weinreich, Coupled
 * piano strings, 1977). Moving together they drive the bridge and die fast: the prompt sound.
 * Moving against each other they hardly move it, and last: the aftersound.
 *
 * <p>Of three strings, two are tuned alike. An even blow does not start the motion in which those
 * two oppose, so three strings, like two, make exactly one fourth-order section. That motion is the
 * third mode, at {@link #opposedPairHz}.
 *
 * @param frequencyHz the first string's frequency on a rigid bridge, and the third's
 * @param mistuningHz how far the second string lies above it
 * @param strings 1 to 3
 * @param ownBandwidthHz a string's loss on a rigid bridge
 * @param bridgeBandwidthHz the loss that the bridge adds to strings moving together
 * @param bridgeShiftHz how far the bridge's reactance raises strings moving together
 */
public record Unison(
    double frequencyHz,
    double mistuningHz,
    int strings,
    double ownBandwidthHz,
    double bridgeBandwidthHz,
    double bridgeShiftHz) {

  /**
   * The most that the bridge's loss may exceed the gap between the two decays. It keeps the modes
   * away from the point where they merge, so that neither gain passes 1.5.
   */
  private static final double MOST_LOSS_PER_GAP = 2;

  /** Refuses figures that no strings have. */
  public Unison {
    Require.positive("frequencyHz", frequencyHz);
    Require.finite("mistuningHz", mistuningHz);
    Require.notNegative("ownBandwidthHz", ownBandwidthHz);
    Require.notNegative("bridgeBandwidthHz", bridgeBandwidthHz);
    Require.finite("bridgeShiftHz", bridgeShiftHz);
    if (strings < 1 || strings > 3) {
      throw new IllegalArgumentException("strings is not 1, 2 or 3: " + strings);
    }
  }

  /**
   * The strings and the passive bridge that give a partial these two decays. A resistive bridge
   * does so while the mistuning is small, and the strings lock to one frequency. Past that the
   * bridge is reactive too, and they beat. The prompt sound lies at {@code frequencyHz}.
   */
  public static Unison withDecays(
      double frequencyHz,
      double promptT60Seconds,
      double aftersoundT60Seconds,
      double detuneCents,
      int strings) {
    Require.finite("detuneCents", detuneCents);
    double promptHz = Mode.withT60(frequencyHz, promptT60Seconds).bandwidthHz();
    double aftersoundHz = Mode.withT60(frequencyHz, aftersoundT60Seconds).bandwidthHz();
    if (strings == 1) {
      return new Unison(frequencyHz, 0, 1, 0, promptHz, 0);
    }
    double mistuningHz = frequencyHz * (Cents.toRatio(detuneCents) - 1);
    double gap = (promptHz - aftersoundHz) / 2;
    if (gap <= 0) {
      return new Unison(frequencyHz - mistuningHz / 2, mistuningHz, strings, promptHz, 0, 0);
    }
    // In units of pi a second, the eigenvalues are split by gap + j beat on either side of their
    // mean, where (gap + j beat)^2 = (loss + j reactance)^2 - spread^2.
    double imbalance = (strings - 2.0) / strings;
    double spreadSquared = mistuningHz * mistuningHz * (1 - imbalance * imbalance);
    double mean = promptHz - gap;
    double lockingLoss = Math.sqrt(gap * gap + spreadSquared);
    double loss = Math.min(lockingLoss, Math.min(mean, MOST_LOSS_PER_GAP * gap));
    double excess = lockingLoss * lockingLoss - loss * loss;
    double beat = excess > 0 ? loss * Math.sqrt(excess / (loss * loss - gap * gap)) : 0;
    double shiftHz = imbalance * mistuningHz - gap * beat / loss;
    double firstHz = frequencyHz - (mistuningHz + shiftHz - beat) / 2;
    return new Unison(firstHz, mistuningHz, strings, mean - loss, 2 * loss, shiftHz);
  }

  /** The modes of {@link #withDecays}. */
  public static List<Mode> modes(
      double frequencyHz,
      double promptT60Seconds,
      double aftersoundT60Seconds,
      double detuneCents,
      int strings) {
    return withDecays(frequencyHz, promptT60Seconds, aftersoundT60Seconds, detuneCents, strings)
        .modes();
  }

  /**
   * The force on the bridge after an even blow: the prompt sound, then any aftersound. Their
   * complex gains sum to 1.
   */
  public List<Mode> modes() {
    if (strings == 1) {
      return List.of(onBridge(frequencyHz, 1));
    }
    double share = 1.0 / strings;
    double cross = Math.sqrt(share * (1 - share));
    return CoupledModes.diagonalise(
        onBridge(frequencyHz, 1 - share),
        onBridge(frequencyHz + mistuningHz, share),
        cross * bridgeBandwidthHz,
        cross * bridgeShiftHz);
  }

  /**
   * Where the like strings of three ring against each other. They hardly move the bridge, so it
   * does not pull them. An uneven blow starts this mode, and it beats with the aftersound for as
   * long as both last.
   */
  public double opposedPairHz() {
    return frequencyHz;
  }

  /** A share of the strings, moving as one while the rest are held still. */
  private Mode onBridge(double tuningHz, double share) {
    return new Mode(
        tuningHz + share * bridgeShiftHz, ownBandwidthHz + share * bridgeBandwidthHz, share, 0);
  }
}
