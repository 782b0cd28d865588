package dev.tonewood.tables;

/** A force over time, in steps that have nothing to do with the sample rate. */
record Force(double[] steps, double stepSeconds) {
  private static final int LOOKS_A_FRAME = 4;

  /** The mean force in each frame, scaled to sum to 1. */
  double[] sampled(double sampleRateHz) {
    double stepsAFrame = 1 / (stepSeconds * sampleRateHz);
    int looks = Math.max(LOOKS_A_FRAME, (int) Math.ceil(stepsAFrame));
    double[] pulse = new double[(int) Math.ceil(steps.length / stepsAFrame)];
    double area = 0;
    for (int n = 0; n < pulse.length; n++) {
      for (int look = 0; look < looks; look++) {
        pulse[n] += at((n + (look + 0.5) / looks) * stepsAFrame);
      }
      area += pulse[n];
    }
    for (int n = 0; n < pulse.length; n++) {
      pulse[n] /= area;
    }
    return pulse;
  }

  private double at(double step) {
    int before = (int) step;
    return before + 1 < steps.length
        ? steps[before] + (step - before) * (steps[before + 1] - steps[before])
        : 0;
  }
}
