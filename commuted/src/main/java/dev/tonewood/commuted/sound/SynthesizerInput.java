package dev.tonewood.commuted.sound;

import dev.tonewood.commuted.engine.SysEx;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.MidiDeviceReceiver;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.SysexMessage;

/** One of a synthesizer's receivers. It joins system exclusive messages that come in packets. */
final class SynthesizerInput implements MidiDeviceReceiver {
  /** Ten times the longest message that the engine knows. */
  private static final int LONGEST_SYSEX_BYTES = 4096;

  private final TonewoodSynthesizer synthesizer;
  private final boolean closesDevice;
  private final ByteArrayOutputStream unfinished = new ByteArrayOutputStream();

  SynthesizerInput(TonewoodSynthesizer synthesizer, boolean closesDevice) {
    this.synthesizer = synthesizer;
    this.closesDevice = closesDevice;
  }

  @Override
  public void send(MidiMessage message, long microseconds) {
    if (!synthesizer.isListening(this)) {
      throw new IllegalStateException("the receiver is closed");
    }
    byte[] bytes = message.getMessage();
    int status = message.getStatus();
    if (status == SysexMessage.SYSTEM_EXCLUSIVE
        || status == SysexMessage.SPECIAL_SYSTEM_EXCLUSIVE) {
      packet(bytes, microseconds);
    } else if (status == ShortMessage.SYSTEM_RESET && bytes.length == 1) {
      // A meta event has the same status, and is longer.
      synthesizer.reset(bytes, microseconds);
    } else if (status >= ShortMessage.NOTE_OFF && status < SysexMessage.SYSTEM_EXCLUSIVE) {
      byte[] data = Arrays.copyOf(bytes, 3);
      synthesizer
          .channel(status & 0x0F)
          .receive(status & 0xF0, data[1] & 0x7F, data[2] & 0x7F, microseconds);
    }
  }

  @Override
  public void close() {
    if (synthesizer.stopListening(this) && closesDevice) {
      synthesizer.close();
    }
  }

  @Override
  public MidiDevice getMidiDevice() {
    return synthesizer;
  }

  // The first packet is marked F0 and the rest F7. The last one ends with F7.
  private synchronized void packet(byte[] bytes, long microseconds) {
    boolean first = bytes[0] == (byte) SysexMessage.SYSTEM_EXCLUSIVE;
    if (first) {
      unfinished.reset();
      unfinished.write(bytes[0]);
    }
    unfinished.write(bytes, 1, bytes.length - 1);
    byte[] whole = unfinished.toByteArray();
    boolean begun = whole.length > 0 && whole[0] == (byte) SysexMessage.SYSTEM_EXCLUSIVE;
    boolean ended = bytes[bytes.length - 1] == (byte) ShortMessage.END_OF_EXCLUSIVE;
    if (!begun || ended || whole.length > LONGEST_SYSEX_BYTES) {
      unfinished.reset();
    }
    // Some senders leave the end mark off, so a first packet does what it can at once.
    if (begun && (first || ended)) {
      if (SysEx.isReset(SysEx.dataOf(whole))) {
        synthesizer.reset(whole, microseconds);
      } else {
        synthesizer.send(whole, microseconds);
      }
    }
  }
}
