package dev.tonewood.string.modal;

/**
 * The plain way to play a bank: every mode sample by sample, in double precision. It takes input,
 * follows bends, and is the reference for the tabled way.
 *
 * <p>A mode's state is z[n] = p z[n-1] + x[n]. It is run as the real recurrence w[n] = x[n] + 2
 * Re(p) w[n-1] - |p|^2 w[n-2], where z[n] = w[n] - conj(p) w[n-1].
 */
final class Sections {
  private Sections() {}

  /** Adds one partial's answer to {@code input}, and advances its two modes in {@code state}. */
  static void run(
      int partial,
      double[] poles,
      double[] residues,
      double[] state,
      double[] input,
      double[] output,
      int from,
      int to) {
    int i = 4 * partial;
    int j = i + 2;
    double firstA1 = 2 * poles[i];
    double firstA2 = -(poles[i] * poles[i] + poles[i + 1] * poles[i + 1]);
    double firstB0 = residues[i];
    double firstB1 = -(residues[i] * poles[i] + residues[i + 1] * poles[i + 1]);
    double firstW2 = state[i + 1] / poles[i + 1];
    double firstW1 = state[i] + poles[i] * firstW2;
    double secondA1 = 2 * poles[j];
    double secondA2 = -(poles[j] * poles[j] + poles[j + 1] * poles[j + 1]);
    double secondB0 = residues[j];
    double secondB1 = -(residues[j] * poles[j] + residues[j + 1] * poles[j + 1]);
    double secondW2 = state[j + 1] / poles[j + 1];
    double secondW1 = state[j] + poles[j] * secondW2;
    for (int n = from; n < to; n++) {
      double first = input[n] + firstA2 * firstW2 + firstA1 * firstW1;
      double second = input[n] + secondA2 * secondW2 + secondA1 * secondW1;
      output[n] +=
          (firstB0 * first + firstB1 * firstW1) + (secondB0 * second + secondB1 * secondW1);
      firstW2 = firstW1;
      firstW1 = first;
      secondW2 = secondW1;
      secondW1 = second;
    }
    state[i] = firstW1 - poles[i] * firstW2;
    state[i + 1] = poles[i + 1] * firstW2;
    state[j] = secondW1 - poles[j] * secondW2;
    state[j + 1] = poles[j + 1] * secondW2;
  }
}
