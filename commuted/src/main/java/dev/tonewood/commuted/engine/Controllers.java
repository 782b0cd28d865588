package dev.tonewood.commuted.engine;

/** The numbers of the MIDI controllers that the engine follows. */
final class Controllers {
  static final int BANK_MSB = 0;
  static final int MODULATION = 1;
  static final int DATA_MSB = 6;
  static final int VOLUME = 7;
  static final int PAN = 10;
  static final int EXPRESSION = 11;
  static final int BANK_LSB = 32;
  static final int DATA_LSB = 38;
  static final int SUSTAIN = 64;
  static final int SOSTENUTO = 66;
  static final int SOFT = 67;
  static final int DECAY = 75;
  static final int POSITION = 79;
  static final int ROOM = 91;
  static final int DATA_UP = 96;
  static final int DATA_DOWN = 97;
  static final int NRPN_LSB = 98;
  static final int NRPN_MSB = 99;
  static final int RPN_LSB = 100;
  static final int RPN_MSB = 101;
  static final int ALL_SOUND_OFF = 120;
  static final int RESET = 121;

  /** The mode messages above it release all notes too. */
  static final int ALL_NOTES_OFF = 123;

  private Controllers() {}
}
