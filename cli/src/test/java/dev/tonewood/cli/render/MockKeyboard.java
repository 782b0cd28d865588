package dev.tonewood.cli.render;

import dev.tonewood.testkit.RecordingMixer;
import java.lang.reflect.Method;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.Receiver;
import javax.sound.midi.Transmitter;
import javax.sound.midi.spi.MidiDeviceProvider;

/** A MIDI input that Java Sound lists while a test has it plugged in. */
public final class MockKeyboard extends MidiDeviceProvider {
  static volatile boolean plugged;
  static volatile boolean open;
  static volatile Receiver receiver;

  private static final MidiDevice.Info INFO = new MidiDevice.Info("Mock keyboard", "", "", "") {};

  @Override
  public MidiDevice.Info[] getDeviceInfo() {
    return plugged ? new MidiDevice.Info[] {INFO} : new MidiDevice.Info[0];
  }

  @Override
  public MidiDevice getDevice(MidiDevice.Info info) {
    return RecordingMixer.proxy(MidiDevice.class, MockKeyboard::answer);
  }

  private static Object answer(Method method, Object[] args) {
    return switch (method.getName()) {
      case "getDeviceInfo" -> INFO;
      case "getMaxTransmitters" -> -1;
      case "getTransmitter" -> RecordingMixer.proxy(Transmitter.class, MockKeyboard::answer);
      case "setReceiver" -> receiver = (Receiver) args[0];
      case "open" -> open = true;
      case "close" -> open = false;
      case "isOpen" -> open;
      default -> throw new UnsupportedOperationException(method.getName());
    };
  }
}
