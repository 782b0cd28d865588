package dev.tonewood.commuted.engine;

import dev.tonewood.commuted.design.InstrumentDesign;
import dev.tonewood.commuted.mix.Strip;
import dev.tonewood.commuted.play.Articulation;
import org.jspecify.annotations.Nullable;

/** The state of one MIDI channel. Its keys are counted after transposition. */
final class Channel implements Strip {
  /** At full travel, the sound controllers multiply or divide by this. */
  private static final double WIDEST_FACTOR = 4;

  /** Its number in the file, from 0: sixteen for each port before its own. */
  final int address;

  final Keyboard keyboard;
  final Pitch pitch;
  final Program program;
  final Legato legato;
  final ChannelNotes notes;

  /** Plays it whatever its program. */
  final @Nullable InstrumentDesign instrument;

  /** The master channel of the MPE zone that it is a member of. */
  @Nullable Channel zoneMaster;

  boolean muted;

  private final int number;
  private final Master master;
  private final long seed;
  private final byte[] controllers = new byte[Controllers.COUNT];
  private double leftShare;
  private double rightShare;
  private double brightness;
  private double decayFactor;
  private double positionFactor;

  Channel(
      int number,
      int address,
      @Nullable InstrumentDesign instrument,
      Master master,
      EngineSettings settings) {
    this.number = number;
    this.address = address;
    this.instrument = instrument;
    this.master = master;
    double rateHz = settings.mix().sampleRateHz();
    seed = settings.seed();
    keyboard = new Keyboard(rateHz);
    pitch = new Pitch(master, rateHz);
    program = new Program(address % EngineSettings.CHANNELS, master);
    legato = new Legato(keyboard, rateHz);
    notes = new ChannelNotes(settings);
    reset();
  }

  void reset() {
    zoneMaster = null;
    keyboard.reset();
    pitch.reset();
    for (int controller = 0; controller < Controllers.ALL_SOUND_OFF; controller++) {
      control(controller, Controllers.initial(controller), 0);
    }
    legato.reset();
    program.reset();
  }

  void control(int controller, int value, long frame) {
    controllers[controller] = (byte) value;
    switch (controller) {
      case Controllers.BANK_MSB -> program.selectBankMsb(value);
      case Controllers.BANK_LSB -> program.selectBankLsb(value);
      case Controllers.PAN -> pan(value);
      case Controllers.SUSTAIN -> keyboard.setSustain(value, frame);
      case Controllers.SOSTENUTO -> keyboard.setSostenuto(isOn(controller), frame);
      case Controllers.BRIGHTNESS, Controllers.DECAY, Controllers.POSITION ->
          shape(
              controller,
              (value - Controllers.CENTRE) / (value > Controllers.CENTRE ? 63.0 : 64.0));
      case Controllers.RESET -> resetControllers(frame);
      default -> {
        pitch.control(controller, value);
        legato.control(controller, value);
      }
    }
    if (controller == Controllers.ALL_SOUND_OFF || controller >= Controllers.ALL_NOTES_OFF) {
      releaseKeys(frame);
    }
  }

  /** Sets a sound controller, from -1 to 1. */
  void shape(int controller, double amount) {
    switch (controller) {
      case Controllers.BRIGHTNESS -> brightness = amount;
      case Controllers.DECAY -> decayFactor = Math.pow(WIDEST_FACTOR, amount);
      default -> positionFactor = Math.pow(WIDEST_FACTOR, amount);
    }
  }

  /** Its own instrument, or failing that its zone master's. Either overrules its program. */
  @Nullable InstrumentDesign mappedInstrument() {
    return instrument == null && zoneMaster != null ? zoneMaster.instrument : instrument;
  }

  void releaseKeys(long frame) {
    keyboard.releaseKeys(frame);
    legato.forget();
  }

  int controller(int controller) {
    return controllers[controller];
  }

  /** A technique's switch, or failing that the program's. */
  Articulation articulation() {
    if (isOn(Controllers.FRET_NOISE)) {
      return Articulation.FRET_NOISE;
    }
    if (isOn(Controllers.DEAD_NOTE)) {
      return Articulation.DEAD;
    }
    if (isOn(Controllers.HARMONIC)) {
      return Articulation.HARMONIC;
    }
    return isOn(Controllers.PALM_MUTE) ? Articulation.PALM_MUTE : program.articulation();
  }

  /** General MIDI's square law, at unity for the default volume. */
  double gain() {
    double level = share(Controllers.VOLUME) * share(Controllers.EXPRESSION);
    return level * level * master.gain;
  }

  /** {@link #bendSemitones} without vibrato. */
  double steadySemitones(int id) {
    double zone =
        zoneMaster == null
            ? 0
            : zoneMaster.pitch.bendSemitones() + zoneMaster.pitch.tuningSemitones();
    return notes.semitones(id, pitch) + zone;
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
    return gain() * share(Controllers.ROOM);
  }

  @Override
  public double brightness() {
    double sum = brightness + (zoneMaster == null ? 0 : zoneMaster.brightness);
    return Math.max(-1, Math.min(1, sum));
  }

  @Override
  public double damping(int id) {
    return keyboard.damping(id);
  }

  @Override
  public boolean isDown(int id) {
    return keyboard.isDown(id);
  }

  @Override
  public double secondsUp(int id) {
    return keyboard.secondsUp(id);
  }

  @Override
  public double releaseSpeed(int id) {
    return keyboard.releaseSpeed(id);
  }

  @Override
  public double sustain() {
    return keyboard.lift();
  }

  double pedalTravel() {
    return keyboard.pedal.travel();
  }

  @Override
  public double softness() {
    return controllers[Controllers.SOFT] / 127.0;
  }

  @Override
  public double bendSemitones(int id) {
    return steadySemitones(id) + pitch.vibratoSemitones();
  }

  @Override
  public double decayFactor() {
    return decayFactor;
  }

  @Override
  public double positionFactor() {
    return positionFactor;
  }

  @Override
  public double drive() {
    return program.drive();
  }

  @Override
  public long seed() {
    return seed;
  }

  @Override
  public void fingered(int id, int string, int fret) {
    notes.fingered(id, string, fret);
  }

  private void resetControllers(long frame) {
    for (int controller = 0; controller < Controllers.ALL_SOUND_OFF; controller++) {
      if (Controllers.isResettable(controller)) {
        control(controller, Controllers.initial(controller), frame);
      }
    }
    legato.cancelSlide();
    pitch.centreBend();
  }

  private boolean isOn(int controller) {
    return controllers[controller] >= Controllers.CENTRE;
  }

  private double share(int controller) {
    return (double) controllers[controller] / Controllers.initial(controller);
  }

  // RP-036's law of constant power, in which 0 and 1 are both hard left.
  private void pan(int value) {
    double angle = Math.PI / 2 * Math.max(0, value - 1) / 126;
    leftShare = Math.sqrt(2) * Math.cos(angle);
    rightShare = Math.sqrt(2) * Math.sin(angle);
  }
}
