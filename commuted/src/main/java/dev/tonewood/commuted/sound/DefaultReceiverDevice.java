package dev.tonewood.commuted.sound;

import java.util.List;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Receiver;
import javax.sound.midi.Transmitter;

/**
 * A synthesizer as {@code MidiSystem.getReceiver} needs it. That method's contract is to open the
 * device, and to close it with the receiver, but it does so only for the JDK's own devices.
 */
final class DefaultReceiverDevice implements MidiDevice {
  private final TonewoodSynthesizer synthesizer = new TonewoodSynthesizer();

  @Override
  public Receiver getReceiver() throws MidiUnavailableException {
    synthesizer.open();
    return synthesizer.newReceiver(true);
  }

  @Override
  public Info getDeviceInfo() {
    return synthesizer.getDeviceInfo();
  }

  @Override
  public void open() throws MidiUnavailableException {
    synthesizer.open();
  }

  @Override
  public void close() {
    synthesizer.close();
  }

  @Override
  public boolean isOpen() {
    return synthesizer.isOpen();
  }

  @Override
  public long getMicrosecondPosition() {
    return synthesizer.getMicrosecondPosition();
  }

  @Override
  public int getMaxReceivers() {
    return synthesizer.getMaxReceivers();
  }

  @Override
  public int getMaxTransmitters() {
    return synthesizer.getMaxTransmitters();
  }

  @Override
  public List<Receiver> getReceivers() {
    return synthesizer.getReceivers();
  }

  @Override
  public Transmitter getTransmitter() throws MidiUnavailableException {
    return synthesizer.getTransmitter();
  }

  @Override
  public List<Transmitter> getTransmitters() {
    return synthesizer.getTransmitters();
  }
}
