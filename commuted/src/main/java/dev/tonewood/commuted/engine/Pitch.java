package dev.tonewood.commuted.engine;

import java.util.Arrays;

/** One channel's bend, vibrato and tuning, and the registered parameters that set them. */
final class Pitch {
  static final int BEND_RANGE = 0;
  static final int MPE_ZONE = 6;

  private static final int NONE = 127;
  private static final int CENTRE = 8192;
  private static final int FINE_TUNING = 1;
  private static final int COARSE_TUNING = 2;
  private static final int TUNING_PROGRAM = 3;
  private static final int VIBRATO_RANGE = 5;

  /** As 14-bit values: 2 semitones of bend, no detuning, and half a semitone of vibrato. */
  private static final int[] DEFAULTS = {2 << 7, CENTRE, CENTRE, 0, 0, 64};

  private static final double VIBRATO_HZ = 5.5;

  /** The semitones by which each note name is retuned, from C. */
  final double[] scaleSemitones = new double[12];

  private final Master master;
  private final double radiansAFrame;
  private final int[] parameters = DEFAULTS.clone();
  private int parameterMsb = NONE;
  private int parameterLsb = NONE;
  private boolean registered;
  private int bend = CENTRE;
  private int modulation;
  private double vibrato;

  Pitch(Master master, double sampleRateHz) {
    this.master = master;
    radiansAFrame = 2 * Math.PI * VIBRATO_HZ / sampleRateHz;
  }

  static boolean isDataEntry(int controller) {
    return controller == Controllers.DATA_MSB
        || controller == Controllers.DATA_LSB
        || controller == Controllers.DATA_UP
        || controller == Controllers.DATA_DOWN;
  }

  void beginBlock(long frame) {
    vibrato = modulation == 0 ? 0 : modulation / 127.0 * Math.sin(radiansAFrame * frame);
  }

  double bendSemitones() {
    // The bend range's low byte is in cents. Other parameters are plain 14-bit numbers.
    double range = (parameters[BEND_RANGE] >> 7) + (parameters[BEND_RANGE] & 127) / 100.0;
    return range * (bend - CENTRE) / CENTRE;
  }

  double vibratoSemitones() {
    return vibrato * parameters[VIBRATO_RANGE] / 128;
  }

  /** The channel's fine and coarse tuning. */
  double tuningSemitones() {
    return (double) (parameters[FINE_TUNING] - CENTRE) / CENTRE
        + ((parameters[COARSE_TUNING] >> 7) - 64);
  }

  /** The port's fine and coarse tuning. */
  double masterSemitones() {
    return master.fineSemitones + master.coarseSemitones;
  }

  /** The tuning of one key, as it came in the message. */
  double keySemitones(int key) {
    return master.tuningPrograms[parameters[TUNING_PROGRAM] >> 7][key] + scaleSemitones[key % 12];
  }

  /** Whether data entry now goes to this registered parameter. */
  boolean isEntering(int parameter) {
    return registered && parameterMsb == 0 && parameterLsb == parameter;
  }

  void setBendRange(int semitones) {
    parameters[BEND_RANGE] = semitones << 7;
  }

  void takeBendRange(Pitch other) {
    parameters[BEND_RANGE] = other.parameters[BEND_RANGE];
  }

  void setBend(int value) {
    bend = value;
  }

  /** Takes the controllers that concern pitch, and ignores the others. */
  void control(int controller, int value) {
    switch (controller) {
      case Controllers.MODULATION -> modulation = value;
      case Controllers.RPN_MSB -> select(value, parameterLsb);
      case Controllers.RPN_LSB -> select(parameterMsb, value);
      case Controllers.NRPN_MSB, Controllers.NRPN_LSB -> registered = false;
      default -> {
        if (isDataEntry(controller)
            && registered
            && parameterMsb == 0
            && parameterLsb < parameters.length) {
          parameters[parameterLsb] = entered(controller, value, parameters[parameterLsb]);
        }
      }
    }
  }

  void centreBend() {
    bend = CENTRE;
  }

  /** Restores the bend and the parameters. The channel restores the controllers. */
  void reset() {
    centreBend();
    select(NONE, NONE);
    System.arraycopy(DEFAULTS, 0, parameters, 0, DEFAULTS.length);
    Arrays.fill(scaleSemitones, 0);
  }

  private void select(int msb, int lsb) {
    parameterMsb = msb;
    parameterLsb = lsb;
    registered = true;
  }

  private int entered(int controller, int value, int old) {
    if (controller == Controllers.DATA_MSB) {
      return value << 7;
    }
    if (controller == Controllers.DATA_LSB) {
      return (old & ~127) | value;
    }
    int step = controller == Controllers.DATA_UP ? 1 : -1;
    if (parameterLsb == BEND_RANGE) {
      int cents = Math.max(0, Math.min(12_799, 100 * (old >> 7) + (old & 127) + step));
      return ((cents / 100) << 7) | (cents % 100);
    }
    boolean whole = parameterLsb == COARSE_TUNING || parameterLsb == TUNING_PROGRAM;
    return Math.max(0, Math.min(2 * CENTRE - 1, old + (whole ? step * 128 : step)));
  }
}
