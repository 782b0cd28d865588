package dev.tonewood.commuted.engine;

import dev.tonewood.commuted.play.Articulation;

/** One channel's program and bank, and whether they are drums or effects in GM, GS or XG. */
final class Program {
  static final int FRET_NOISE = 120;

  private static final int DRUM_CHANNEL = 9;
  private static final int MUTED_GUITAR = 28;
  private static final int OVERDRIVEN_GUITAR = 29;
  private static final int DISTORTED_GUITAR = 30;
  private static final int GUITAR_HARMONICS = 31;

  /** From here up, General MIDI has percussion and then sound effects. */
  private static final int FIRST_EFFECT = 112;

  private static final int XG_EFFECT_BANK = 64;
  private static final int GM2_DRUM_BANK = 120;
  private static final int GM2_PITCHED_BANK = 121;
  private static final int LOWEST_XG_DRUM_BANK = 126;

  int number;
  int bankMsb;
  int bankLsb;

  private final Master master;
  private final boolean drumChannel;
  private int nextBankMsb;
  private int nextBankLsb;
  private boolean bankSent;
  private boolean drumPart;
  private boolean drumBank;
  private boolean effectBank;

  Program(int channel, Master master) {
    this.master = master;
    drumChannel = channel == DRUM_CHANNEL;
  }

  void reset() {
    nextBankMsb = 0;
    nextBankLsb = 0;
    select(0);
    drumPart = drumChannel;
  }

  void selectBankMsb(int value) {
    nextBankMsb = value;
    bankSent = true;
  }

  void selectBankLsb(int value) {
    nextBankLsb = value;
  }

  /** A bank takes effect only with the program change that follows it. */
  void select(int program) {
    number = program;
    bankMsb = nextBankMsb;
    bankLsb = nextBankLsb;
    // Many XG files send no reset. In GS the same banks are pitched, so its reset rules them out.
    boolean mayBeXg = master.standard != Master.Standard.GS;
    if (bankSent) {
      drumBank = bankMsb == GM2_DRUM_BANK || (mayBeXg && bankMsb >= LOWEST_XG_DRUM_BANK);
      drumPart &= bankMsb != GM2_PITCHED_BANK && master.standard != Master.Standard.XG;
    }
    drumBank &= bankMsb != 0;
    effectBank = mayBeXg && bankMsb == XG_EFFECT_BANK;
    bankSent = false;
  }

  /** GS's Use For Rhythm Part, or XG's Part Mode. */
  void setDrumPart(boolean drums) {
    drumPart = drums;
    drumBank = false;
    bankSent = false;
  }

  /** Takes the sound of a zone's master channel. Channel 10 is then no longer drums. */
  void follow(Program other) {
    number = other.number;
    bankMsb = other.bankMsb;
    bankLsb = other.bankLsb;
    nextBankMsb = other.nextBankMsb;
    nextBankLsb = other.nextBankLsb;
    effectBank = other.effectBank;
    drumBank = other.drumBank;
    drumPart = false;
  }

  boolean isDrums() {
    return drumPart || drumBank;
  }

  /** Whether it is percussion or a sound effect that no string makes. */
  boolean isEffect() {
    return effectBank || (number >= FIRST_EFFECT && number != FRET_NOISE);
  }

  Articulation articulation() {
    return switch (number) {
      case MUTED_GUITAR -> Articulation.PALM_MUTE;
      case GUITAR_HARMONICS -> Articulation.HARMONIC;
      case FRET_NOISE -> Articulation.FRET_NOISE;
      default -> Articulation.OPEN;
    };
  }

  double drive() {
    return number == DISTORTED_GUITAR ? 1 : number == OVERDRIVEN_GUITAR ? 0.5 : 0;
  }
}
