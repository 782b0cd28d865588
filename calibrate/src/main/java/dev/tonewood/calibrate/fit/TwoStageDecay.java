package dev.tonewood.calibrate.fit;

/**
 * A partial's power as a prompt sound and an aftersound, each dying at a rate in nepers a second.
 * Their beats have seeded phases, so they are left out: the played note supplies them.
 *
 * @param share the aftersound's part of the power at the attack
 */
record TwoStageDecay(double prompt, double after, double share) {
  private static final double NEPERS_IN_T60 = Math.log(1e6);

  /** The aftersound's gain is against the prompt sound's. */
  static TwoStageDecay of(double promptT60Seconds, double afterT60Seconds, double gain) {
    return new TwoStageDecay(
        NEPERS_IN_T60 / promptT60Seconds,
        NEPERS_IN_T60 / afterT60Seconds,
        gain * gain / (1 + gain * gain));
  }

  double powerAt(double seconds) {
    return (1 - share) * Math.exp(-prompt * seconds) + share * Math.exp(-after * seconds);
  }

  /** The integral of the power from a time onwards. */
  double energyAfter(double seconds) {
    return (1 - share) * Math.exp(-prompt * seconds) / prompt
        + share * Math.exp(-after * seconds) / after;
  }
}
