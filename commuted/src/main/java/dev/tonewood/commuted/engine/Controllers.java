package dev.tonewood.commuted.engine;

/** The MIDI controllers that the engine follows: their numbers and their first values. */
public final class Controllers {
  public static final int COUNT = 128;
  public static final int CENTRE = 64;

  public static final int BANK_MSB = 0;
  public static final int MODULATION = 1;
  public static final int SLIDE_TIME = 5;
  public static final int DATA_MSB = 6;
  public static final int VOLUME = 7;
  public static final int PAN = 10;
  public static final int EXPRESSION = 11;
  public static final int BANK_LSB = 32;
  public static final int DATA_LSB = 38;
  public static final int SUSTAIN = 64;
  public static final int SLIDE = 65;
  public static final int SOSTENUTO = 66;
  public static final int SOFT = 67;
  public static final int LEGATO = 68;
  public static final int BRIGHTNESS = 74;
  public static final int DECAY = 75;
  public static final int POSITION = 79;
  public static final int PALM_MUTE = 80;
  public static final int HARMONIC = 81;
  public static final int DEAD_NOTE = 82;
  public static final int FRET_NOISE = 83;
  public static final int SLIDE_FROM = 84;
  public static final int STRING = 85;
  public static final int ROOM = 91;
  public static final int DATA_UP = 96;
  public static final int DATA_DOWN = 97;
  public static final int NRPN_LSB = 98;
  public static final int NRPN_MSB = 99;
  public static final int RPN_LSB = 100;
  public static final int RPN_MSB = 101;
  public static final int ALL_SOUND_OFF = 120;
  public static final int RESET = 121;

  /** The mode messages above it release all notes too. */
  public static final int ALL_NOTES_OFF = 123;

  public static final int MONO = 126;
  public static final int POLY = 127;

  private static final int FIRST_SOUND_CONTROLLER = 71;

  private Controllers() {}

  /** The value after a System Reset. */
  public static int initial(int controller) {
    return switch (controller) {
      case VOLUME -> 100;
      case PAN -> CENTRE;
      case ROOM -> 40;
      case EXPRESSION, NRPN_LSB, NRPN_MSB, RPN_LSB, RPN_MSB -> 127;
      default -> controller >= FIRST_SOUND_CONTROLLER && controller <= POSITION ? CENTRE : 0;
    };
  }

  /** Whether Reset All Controllers restores it: RP-015's list, and the guitar's techniques. */
  public static boolean isResettable(int controller) {
    return controller == MODULATION
        || controller == EXPRESSION
        || (controller >= SUSTAIN && controller <= LEGATO)
        || (controller >= PALM_MUTE && controller <= STRING)
        || (controller >= NRPN_LSB && controller <= RPN_MSB);
  }
}
