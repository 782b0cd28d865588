package dev.tonewood.commuted.sound;

import java.util.concurrent.atomic.AtomicIntegerArray;
import javax.sound.midi.MidiChannel;
import javax.sound.midi.ShortMessage;

/**
 * One channel as Java Sound sees it. The engine interprets the messages; this remembers the last
 * values sent, for the getters, and holds back the notes of a channel that is muted.
 */
final class SynthesizerChannel implements MidiChannel {
  static final long NOW = -1;

  private static final int BANK = 0;
  private static final int MODULATION = 1;
  private static final int VOLUME = 7;
  private static final int PAN = 10;
  private static final int EXPRESSION = 11;
  private static final int BANK_FINE = 32;
  private static final int FIRST_PEDAL = 64;
  private static final int LAST_PEDAL = 67;
  private static final int ALL_SOUND_OFF = 120;
  private static final int RESET_CONTROLLERS = 121;
  private static final int ALL_NOTES_OFF = 123;
  private static final int BEND_CENTRE = 8192;
  private static final int MOST_DATA = 127;

  private final TonewoodSynthesizer synthesizer;
  private final int number;
  private final AtomicIntegerArray controllers = new AtomicIntegerArray(MOST_DATA + 1);
  private volatile int program;
  private volatile int bend;
  private volatile boolean mute;
  private volatile boolean solo;

  SynthesizerChannel(TonewoodSynthesizer synthesizer, int number) {
    this.synthesizer = synthesizer;
    this.number = number;
    reset();
  }

  /** Returns to General MIDI's initial values. */
  void reset() {
    for (int controller = 0; controller <= MOST_DATA; controller++) {
      controllers.set(controller, 0);
    }
    controllers.set(VOLUME, 100);
    controllers.set(PAN, 64);
    program = 0;
    resetPerformance();
  }

  void receive(int command, int data1, int data2, long microseconds) {
    if (command == ShortMessage.NOTE_ON && data2 > 0 && isSilenced()) {
      return;
    }
    if (command == ShortMessage.PROGRAM_CHANGE) {
      program = data1;
    } else if (command == ShortMessage.PITCH_BEND) {
      bend = data2 << 7 | data1;
    } else if (command == ShortMessage.CONTROL_CHANGE && data1 == RESET_CONTROLLERS) {
      resetPerformance();
    } else if (command == ShortMessage.CONTROL_CHANGE && data1 < ALL_SOUND_OFF) {
      controllers.set(data1, data2);
    }
    synthesizer.send(
        new byte[] {(byte) (command | number), (byte) data1, (byte) data2}, microseconds);
  }

  boolean isSilenced() {
    return mute || (!solo && synthesizer.hasSolo());
  }

  @Override
  public void noteOn(int key, int velocity) {
    sendNow(ShortMessage.NOTE_ON, key, velocity);
  }

  @Override
  public void noteOff(int key, int velocity) {
    sendNow(ShortMessage.NOTE_OFF, key, velocity);
  }

  @Override
  public void noteOff(int key) {
    noteOff(key, 0);
  }

  // A string feels no pressure once it is struck. Java Sound asks that such a getter return 0.
  @Override
  public void setPolyPressure(int key, int pressure) {}

  @Override
  public int getPolyPressure(int key) {
    return 0;
  }

  @Override
  public void setChannelPressure(int pressure) {}

  @Override
  public int getChannelPressure() {
    return 0;
  }

  @Override
  public void controlChange(int controller, int value) {
    sendNow(ShortMessage.CONTROL_CHANGE, controller, value);
  }

  @Override
  public int getController(int controller) {
    return controller >= 0 && controller <= MOST_DATA ? controllers.get(controller) : 0;
  }

  @Override
  public void programChange(int program) {
    sendNow(ShortMessage.PROGRAM_CHANGE, program, 0);
  }

  @Override
  public void programChange(int bank, int program) {
    controlChange(BANK, bank >> 7);
    controlChange(BANK_FINE, bank & MOST_DATA);
    programChange(program);
  }

  @Override
  public int getProgram() {
    return program;
  }

  @Override
  public void setPitchBend(int bend) {
    int within = Math.max(0, Math.min(2 * BEND_CENTRE - 1, bend));
    sendNow(ShortMessage.PITCH_BEND, within & MOST_DATA, within >> 7);
  }

  @Override
  public int getPitchBend() {
    return bend;
  }

  @Override
  public void resetAllControllers() {
    controlChange(RESET_CONTROLLERS, 0);
  }

  @Override
  public void allNotesOff() {
    controlChange(ALL_NOTES_OFF, 0);
  }

  @Override
  public void allSoundOff() {
    controlChange(ALL_SOUND_OFF, 0);
  }

  // There is no keyboard to control, and every channel is polyphonic and hears only itself.
  @Override
  public boolean localControl(boolean on) {
    return false;
  }

  @Override
  public void setMono(boolean on) {
    allNotesOff();
  }

  @Override
  public boolean getMono() {
    return false;
  }

  @Override
  public void setOmni(boolean on) {
    allNotesOff();
  }

  @Override
  public boolean getOmni() {
    return false;
  }

  @Override
  public void setMute(boolean mute) {
    this.mute = mute;
    synthesizer.stopSilencedChannels();
  }

  @Override
  public boolean getMute() {
    return mute;
  }

  @Override
  public void setSolo(boolean solo) {
    this.solo = solo;
    synthesizer.stopSilencedChannels();
  }

  @Override
  public boolean getSolo() {
    return solo;
  }

  // As in the JDK's synthesizer, a number out of range is ignored and a value is clamped.
  private void sendNow(int command, int number, int value) {
    if (number >= 0 && number <= MOST_DATA) {
      receive(command, number, Math.max(0, Math.min(MOST_DATA, value)), NOW);
    }
  }

  private void resetPerformance() {
    controllers.set(MODULATION, 0);
    controllers.set(EXPRESSION, MOST_DATA);
    for (int pedal = FIRST_PEDAL; pedal <= LAST_PEDAL; pedal++) {
      controllers.set(pedal, 0);
    }
    bend = BEND_CENTRE;
  }
}
