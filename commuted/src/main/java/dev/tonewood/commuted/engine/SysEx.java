package dev.tonewood.commuted.engine;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The system exclusive messages of General MIDI, Roland's GS and Yamaha's XG that reset, tune or
 * set the level, or that choose a part's sound. Any device number is taken. The rest are ignored.
 * Each is given as its data bytes between F0 and F7.
 */
public final class SysEx {
  private static final int ROLAND = 0x41;
  private static final int YAMAHA = 0x43;
  private static final int UNIVERSAL = 0x7E;
  private static final int UNIVERSAL_REAL_TIME = 0x7F;

  private static final int DEVICE_CONTROL = 0x04;
  private static final int TUNING = 0x08;
  private static final int GENERAL_MIDI = 0x09;

  private static final int GS_DATA_SET = 0x4212;
  private static final int GS_DATA_AT = 7;
  private static final int GS_RESET = 0x40007F;
  private static final int GS_MODE_SET = 0x00007F;
  private static final int GS_MASTER_TUNE = 0x400000;
  private static final int GS_MASTER_VOLUME = 0x400004;
  private static final int GS_KEY_SHIFT = 0x400005;
  private static final int GS_PARTS = 0x401;
  private static final int GS_BANK = 0x00;
  private static final int GS_PROGRAM = 0x01;
  private static final int GS_RHYTHM_PART = 0x15;
  private static final int GS_SCALE = 0x40;

  private static final int XG_MODEL = 0x4C;
  private static final int XG_BULK_DUMP = 0;
  private static final int XG_PARAMETER_CHANGE = 1;
  private static final int XG_CHANGE_DATA_AT = 6;
  private static final int XG_BULK_DATA_AT = 8;
  private static final int XG_SYSTEM_ON = 0x00007E;
  private static final int XG_RESET = 0x00007F;
  private static final int XG_MASTER_TUNE = 0x000000;
  private static final int XG_MASTER_VOLUME = 0x000004;
  private static final int XG_TRANSPOSE = 0x000006;
  private static final int XG_PARTS = 0x080;
  private static final int XG_BANK_MSB = 0x01;
  private static final int XG_BANK_LSB = 0x02;
  private static final int XG_PROGRAM = 0x03;
  private static final int XG_PART_MODE = 0x07;
  private static final int XG_SCALE = 0x41;

  /** Master tune in GS and XG is four nibbles, in tenths of a cent from this value. */
  private static final int NIBBLES_CENTRE = 0x400;

  private SysEx() {}

  /** The data bytes of a message that starts with F0. */
  public static byte[] dataOf(byte[] message) {
    int end = 1;
    while (end < message.length && message[end] >= 0) {
      end++;
    }
    return Arrays.copyOfRange(message, 1, end);
  }

  /** Whether the message restores every default. */
  public static boolean isReset(byte[] data) {
    return resetOf(data) != null;
  }

  static boolean mayChooseProgram(byte[] data) {
    // A run of values may reach any address.
    if (isGs(data)) {
      return data.length > GS_DATA_AT + 2 || data[GS_DATA_AT - 1] == GS_PROGRAM;
    }
    return isXg(data, XG_PARAMETER_CHANGE, XG_CHANGE_DATA_AT)
        ? data[XG_CHANGE_DATA_AT - 1] == XG_PROGRAM
        : isXg(data, XG_BULK_DUMP, XG_BULK_DATA_AT);
  }

  static void receive(byte[] data, Port port) {
    Master.Standard reset = resetOf(data);
    if (reset != null) {
      port.reset(reset);
    } else if (isGs(data)) {
      // One message may set a run of addresses. Its last byte is a checksum.
      for (int at = GS_DATA_AT; at < data.length - 1; at++) {
        gs(address(data, GS_DATA_AT) + at - GS_DATA_AT, data, at, port);
      }
    } else if (isXg(data, XG_PARAMETER_CHANGE, XG_CHANGE_DATA_AT)) {
      xg(address(data, XG_CHANGE_DATA_AT), data, XG_CHANGE_DATA_AT, port);
    } else if (isXg(data, XG_BULK_DUMP, XG_BULK_DATA_AT)) {
      for (int at = XG_BULK_DATA_AT; at < data.length - 1; at++) {
        xg(address(data, XG_BULK_DATA_AT) + at - XG_BULK_DATA_AT, data, at, port);
      }
    } else if (data.length > 3 && (data[0] == UNIVERSAL || data[0] == UNIVERSAL_REAL_TIME)) {
      universal(data, port);
    }
  }

  private static Master.@Nullable Standard resetOf(byte[] data) {
    if (isGs(data)) {
      int address = address(data, GS_DATA_AT);
      return address == GS_RESET || address == GS_MODE_SET ? Master.Standard.GS : null;
    }
    if (isXg(data, XG_PARAMETER_CHANGE, XG_CHANGE_DATA_AT)) {
      int address = address(data, XG_CHANGE_DATA_AT);
      return address == XG_SYSTEM_ON || address == XG_RESET ? Master.Standard.XG : null;
    }
    boolean generalMidi = data.length > 3 && data[0] == UNIVERSAL && data[2] == GENERAL_MIDI;
    return generalMidi && (data[3] == 1 || data[3] == 3) ? Master.Standard.GM : null;
  }

  private static boolean isGs(byte[] data) {
    return data.length > GS_DATA_AT + 1
        && data[0] == ROLAND
        && ((data[2] << 8) | data[3]) == GS_DATA_SET;
  }

  private static boolean isXg(byte[] data, int kind, int dataAt) {
    return data.length > dataAt && data[0] == YAMAHA && data[1] >> 4 == kind && data[2] == XG_MODEL;
  }

  /** The three bytes before the data. */
  private static int address(byte[] data, int dataAt) {
    return (data[dataAt - 3] << 16) | (data[dataAt - 2] << 8) | data[dataAt - 1];
  }

  private static void universal(byte[] data, Port port) {
    Master master = port.master;
    if (data[2] == TUNING) {
      TuningMessages.receive(data, port);
    } else if (data[0] == UNIVERSAL_REAL_TIME && data[2] == DEVICE_CONTROL && data.length > 5) {
      int value = (data[5] << 7) | data[4];
      switch (data[3]) {
        case 1 -> master.gain = Math.pow(value / 16_383.0, 2);
        case 3 -> master.fineSemitones = (value - 8192) / 8192.0;
        case 4 -> master.coarseSemitones = data[5] - 64;
        default -> {}
      }
    }
  }

  private static void gs(int address, byte[] data, int at, Port port) {
    int value = data[at];
    switch (address) {
      case GS_MASTER_TUNE -> tuneByNibbles(data, at, port.master);
      case GS_MASTER_VOLUME -> port.master.gain = Math.pow(value / 127.0, 2);
      case GS_KEY_SHIFT -> port.master.coarseSemitones = value - 64;
      default -> {
        if (address >> 12 == GS_PARTS) {
          // GS numbers its parts with the drums first.
          int block = (address >> 8) & 0x0F;
          gsPart(
              port.channels[block == 0 ? 9 : block <= 9 ? block - 1 : block],
              address & 0xFF,
              value);
        }
      }
    }
  }

  private static void gsPart(Channel channel, int parameter, int value) {
    switch (parameter) {
      case GS_BANK -> channel.program.selectBankMsb(value);
      case GS_PROGRAM -> channel.program.select(value);
      case GS_RHYTHM_PART -> channel.program.setDrumPart(value != 0);
      default -> tuneScale(channel, parameter - GS_SCALE, value);
    }
  }

  private static void xg(int address, byte[] data, int at, Port port) {
    int value = data[at];
    switch (address) {
      case XG_MASTER_TUNE -> tuneByNibbles(data, at, port.master);
      case XG_MASTER_VOLUME -> port.master.gain = Math.pow(value / 127.0, 2);
      case XG_TRANSPOSE -> port.master.coarseSemitones = value - 64;
      default -> {
        if (address >> 12 == XG_PARTS) {
          xgPart(port.channels[(address >> 8) & 0x0F], address & 0xFF, value);
        }
      }
    }
  }

  private static void xgPart(Channel channel, int parameter, int value) {
    switch (parameter) {
      case XG_BANK_MSB -> channel.program.selectBankMsb(value);
      case XG_BANK_LSB -> channel.program.selectBankLsb(value);
      case XG_PROGRAM -> channel.program.select(value);
      case XG_PART_MODE -> channel.program.setDrumPart(value != 0);
      default -> tuneScale(channel, parameter - XG_SCALE, value);
    }
  }

  private static void tuneScale(Channel channel, int note, int value) {
    if (note >= 0 && note < channel.pitch.scaleSemitones.length) {
      channel.pitch.scaleSemitones[note] = (value - 64) / 100.0;
    }
  }

  private static void tuneByNibbles(byte[] data, int at, Master master) {
    if (at + 4 <= data.length) {
      int value = 0;
      for (int i = at; i < at + 4; i++) {
        value = (value << 4) | (data[i] & 0x0F);
      }
      master.fineSemitones = Math.min(1, (value - NIBBLES_CENTRE) / 1000.0);
    }
  }
}
