package dev.tonewood.string.modal;

/**
 * A bank's answer to one table, worked out once: the sound while the table plays, and the state in
 * which it leaves the modes. A string is linear, so every later stroke only scales and adds them.
 */
public final class Attack {
  final double[] endState;
  private final float[] samples;

  /**
   * Plays a table into a bank at rest.
   *
   * @param phantomGain the gain with which the table drives the phantom partials
   * @param directGain the gain with which the table itself is heard
   */
  public Attack(PartialBank bank, float[] table, double phantomGain, double directGain) {
    int frames = table.length + PartialBank.BLOCK_FRAMES;
    double[] input = scaled(table, 1, frames);
    double[] phantomInput =
        bank.linearCount < bank.count ? scaled(table, phantomGain, frames) : input;
    double[] output = scaled(table, directGain, frames);
    double[] state = new double[4 * bank.count];
    endState = new double[state.length];
    for (int k = 0; k < bank.count; k++) {
      double[] drive = k < bank.linearCount ? input : phantomInput;
      Sections.run(k, bank.poles, bank.residues, state, drive, output, 0, table.length);
      System.arraycopy(state, 4 * k, endState, 4 * k, 4);
      Sections.run(k, bank.poles, bank.residues, state, drive, output, table.length, frames);
    }
    samples = new float[frames];
    for (int n = 0; n < frames; n++) {
      samples[n] = (float) output[n];
    }
  }

  /** The sound, which goes on for a block past the table's end. It must not be changed. */
  public float[] samples() {
    return samples;
  }

  private static double[] scaled(float[] table, double gain, int frames) {
    double[] scaled = new double[frames];
    for (int n = 0; n < table.length; n++) {
      scaled[n] = gain * table[n];
    }
    return scaled;
  }
}
