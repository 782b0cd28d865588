package dev.tonewood.commuted.engine;

import dev.tonewood.commuted.mix.Strip;
import dev.tonewood.commuted.play.Articulation;
import dev.tonewood.commuted.play.NoteOn;

/** The state of one MIDI channel. Its keys are counted after transposition. */
final class Channel implements Strip {
  private static final int DRUM_CHANNEL = 9;
  private static final int GM2_DRUM_BANK = 120;
  private static final int GM2_PITCHED_BANK = 121;
  private static final int LOWEST_XG_DRUM_BANK = 126;
  private static final int DEFAULT_VOLUME = 100;
  private static final int DEFAULT_ROOM = 40;
  private static final int CENTRE = 64;

  final int number;
  final Keyboard keyboard;
  final Pitch pitch;
  int program;
  int bankMsb;
  int bankLsb;
  boolean drums;

  private final NoteOn[] notes = new NoteOn[NoteOn.IDS];
  private final long[] struckAt = new long[NoteOn.IDS];
  private final long seed;
  private int decay;
  private int position;
  private final Master master;
  private final int transposeSemitones;
  private int nextBankMsb;
  private int nextBankLsb;
  private int volume;
  private int expression;
  private int room;
  private double leftShare;
  private double rightShare;

  Channel(int number, Master master, EngineSettings settings) {
    this.number = number;
    this.master = master;
    transposeSemitones = settings.transposeSemitones();
    keyboard = new Keyboard(settings.mix().sampleRateHz());
    pitch = new Pitch(master, settings.mix().sampleRateHz());
    seed = settings.seed();
    for (int id = 0; id < notes.length; id++) {
      notes[id] = new NoteOn();
      struckAt[id] = -1;
    }
    reset();
  }

  /** Two strokes of one key at one frame are one, the harder. */
  NoteOn press(int key, int velocity, long frame) {
    NoteOn note = notes[key];
    note.id = key;
    note.key = key;
    note.velocity = struckAt[key] == frame ? Math.max(velocity, note.velocity) : velocity;
    note.articulation =
        switch (program) {
          case 28 -> Articulation.PALM_MUTE;
          case 31 -> Articulation.HARMONIC;
          case 120 -> Articulation.FRET_NOISE;
          default -> Articulation.OPEN;
        };
    struckAt[key] = frame;
    keyboard.press(key, frame);
    return note;
  }

  void reset() {
    keyboard.releaseKeys();
    keyboard.releasePedals();
    pitch.reset();
    nextBankMsb = 0;
    nextBankLsb = 0;
    selectProgram(0);
    drums = number == DRUM_CHANNEL;
    volume = DEFAULT_VOLUME;
    expression = 127;
    room = DEFAULT_ROOM;
    pan(CENTRE);
    decay = CENTRE;
    position = CENTRE;
  }

  /** A bank takes effect only with the program change that follows it. */
  void selectProgram(int newProgram) {
    program = newProgram;
    bankMsb = nextBankMsb;
    bankLsb = nextBankLsb;
    if (bankMsb == GM2_DRUM_BANK || bankMsb == GM2_PITCHED_BANK) {
      drums = bankMsb == GM2_DRUM_BANK;
    } else if (master.xg && (number != DRUM_CHANNEL || bankMsb >= LOWEST_XG_DRUM_BANK)) {
      drums = bankMsb >= LOWEST_XG_DRUM_BANK;
    }
  }

  void control(int controller, int value) {
    switch (controller) {
      case Controllers.BANK_MSB -> nextBankMsb = value;
      case Controllers.BANK_LSB -> nextBankLsb = value;
      case Controllers.VOLUME -> volume = value;
      case Controllers.EXPRESSION -> expression = value;
      case Controllers.PAN -> pan(value);
      case Controllers.DECAY -> decay = value;
      case Controllers.POSITION -> position = value;
      case Controllers.ROOM -> room = value;
      case Controllers.SUSTAIN -> keyboard.setSustain(value);
      case Controllers.SOSTENUTO -> keyboard.setSostenuto(value >= CENTRE);
      case Controllers.SOFT -> keyboard.setSoft(value);
      case Controllers.RESET -> {
        expression = 127;
        keyboard.releasePedals();
        pitch.resetControllers();
      }
      default -> pitch.control(controller, value);
    }
    if (controller == Controllers.ALL_SOUND_OFF || controller >= Controllers.ALL_NOTES_OFF) {
      keyboard.releaseKeys();
    }
  }

  @Override
  public int number() {
    return number;
  }

  @Override
  public void beginBlock(long frame) {
    keyboard.beginBlock(frame);
    pitch.beginBlock(frame);
  }

  @Override
  public double leftGain() {
    return gain() * leftShare;
  }

  @Override
  public double rightGain() {
    return gain() * rightShare;
  }

  @Override
  public double roomGain() {
    return gain() * room / DEFAULT_ROOM;
  }

  @Override
  public double damping(int key) {
    return keyboard.damping(key);
  }

  @Override
  public boolean isDown(int key) {
    return keyboard.isDown(key);
  }

  @Override
  public double sustain() {
    return keyboard.lift();
  }

  @Override
  public double softness() {
    return keyboard.softness();
  }

  @Override
  public double bendSemitones(int key) {
    return pitch.semitones(Math.max(0, Math.min(127, key - transposeSemitones)));
  }

  @Override
  public double releaseSpeed(int id) {
    return keyboard.releaseSpeed(id);
  }

  @Override
  public double pedalTravel() {
    return keyboard.travel();
  }

  @Override
  public double decayFactor() {
    return Math.pow(4, (decay - CENTRE) / 64.0);
  }

  @Override
  public double positionFactor() {
    return Math.pow(4, (position - CENTRE) / 64.0);
  }

  @Override
  public double drive() {
    return program == 29 ? 0.5 : program == 30 ? 1 : 0;
  }

  @Override
  public long seed() {
    return seed;
  }

  @Override
  public void fingered(int id, int string, int fret) {}

  // General MIDI's square law, at unity for the default volume.
  private double gain() {
    double level = (double) volume / DEFAULT_VOLUME * expression / 127;
    return level * level * master.gain;
  }

  // RP-036's law of constant power, in which 0 and 1 are both hard left.
  private void pan(int value) {
    double angle = Math.PI / 2 * Math.max(0, value - 1) / 126;
    leftShare = Math.sqrt(2) * Math.cos(angle);
    rightShare = Math.sqrt(2) * Math.sin(angle);
  }
}
