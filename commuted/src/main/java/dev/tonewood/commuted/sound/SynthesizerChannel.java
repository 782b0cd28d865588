package dev.tonewood.commuted.sound;

import dev.tonewood.commuted.engine.Controllers;
import java.util.concurrent.atomic.AtomicIntegerArray;
import javax.sound.midi.MidiChannel;
import javax.sound.midi.ShortMessage;

/**
 * One channel as Java Sound sees it. The engine interprets the messages; this remembers the last
 * values sent, for the getters.
 */
final class SynthesizerChannel implements MidiChannel {
  static final long NOW = -1;

  private static final int BEND_CENTRE = 8192;
  private static final int MOST_DATA = 127;

  private final TonewoodSynthesizer synthesizer;
  private final int number;
  private final AtomicIntegerArray controllers = new AtomicIntegerArray(Controllers.COUNT);
  private volatile int program;
  private volatile int bend;
  private volatile boolean mono;
  private volatile boolean mute;
  private volatile boolean solo;

  SynthesizerChannel(TonewoodSynthesizer synthesizer, int number) {
    this.synthesizer = synthesizer;
    this.number = number;
    reset();
  }

  /** Returns to General MIDI's initial values. */
  void reset() {
    for (int controller = 0; controller < Controllers.COUNT; controller++) {
      controllers.set(controller, Controllers.initial(controller));
    }
    program = 0;
    bend = BEND_CENTRE;
    mono = false;
  }

  void receive(int command, int data1, int data2, long microseconds) {
    if (command == ShortMessage.PROGRAM_CHANGE) {
      program = data1;
    } else if (command == ShortMessage.PITCH_BEND) {
      bend = data2 << 7 | data1;
    } else if (command == ShortMessage.CONTROL_CHANGE) {
      remember(data1, data2);
    }
    synthesizer.send(
        new byte[] {(byte) (command | number), (byte) data1, (byte) data2}, microseconds);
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
    controlChange(Controllers.BANK_MSB, bank >> 7);
    controlChange(Controllers.BANK_LSB, bank & MOST_DATA);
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
    controlChange(Controllers.RESET, 0);
  }

  @Override
  public void allNotesOff() {
    controlChange(Controllers.ALL_NOTES_OFF, 0);
  }

  @Override
  public void allSoundOff() {
    controlChange(Controllers.ALL_SOUND_OFF, 0);
  }

  // There is no keyboard to control, and every channel hears only itself.
  @Override
  public boolean localControl(boolean on) {
    return false;
  }

  @Override
  public void setMono(boolean on) {
    controlChange(on ? Controllers.MONO : Controllers.POLY, on ? 1 : 0);
  }

  @Override
  public boolean getMono() {
    return mono;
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
    synthesizer.followMutes();
  }

  @Override
  public boolean getMute() {
    return mute;
  }

  @Override
  public void setSolo(boolean solo) {
    this.solo = solo;
    synthesizer.followMutes();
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

  private void remember(int controller, int value) {
    if (controller < Controllers.ALL_SOUND_OFF) {
      controllers.set(controller, value);
    } else if (controller == Controllers.MONO || controller == Controllers.POLY) {
      mono = controller == Controllers.MONO;
    } else if (controller == Controllers.RESET) {
      bend = BEND_CENTRE;
      for (int other = 0; other < Controllers.COUNT; other++) {
        if (Controllers.isResettable(other)) {
          controllers.set(other, Controllers.initial(other));
        }
      }
    }
  }
}
