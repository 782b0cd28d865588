package dev.tonewood.commuted.engine;

/**
 * The system exclusive messages of General MIDI, Roland's GS and Yamaha's XG that reset, tune or
 * set the level, or that make a part drums. Any device number is taken. The rest are ignored.
 */
final class SysEx {
  private static final int ROLAND = 0x41;
  private static final int YAMAHA = 0x43;
  private static final int UNIVERSAL = 0x7E;
  private static final int UNIVERSAL_REAL_TIME = 0x7F;

  private static final int DEVICE_CONTROL = 0x04;
  private static final int TUNING = 0x08;
  private static final int GENERAL_MIDI = 0x09;
  private static final int GS_DATA_SET = 0x4212;
  private static final int XG_MODEL = 0x4C;

  /** Master tune in GS and XG is four nibbles, in tenths of a cent from this value. */
  private static final int NIBBLES_CENTRE = 0x400;

  private final Port port;
  private final Master master;

  SysEx(Port port) {
    this.port = port;
    master = port.master;
  }

  /** Takes the data bytes between F0 and F7. */
  void receive(byte[] data) {
    if (data.length < 4) {
      return;
    }
    if (data[0] == UNIVERSAL || data[0] == UNIVERSAL_REAL_TIME) {
      universal(data);
    } else if (data[0] == ROLAND && ((data[2] << 8) | data[3]) == GS_DATA_SET) {
      // One message may set a run of addresses. Its last byte is a checksum.
      for (int at = 7; at < data.length - 1; at++) {
        gs((data[4] << 16) | (data[5] << 8) | (data[6] + at - 7), data, at);
      }
    } else if (data[0] == YAMAHA && data[1] >> 4 == 1 && data[2] == XG_MODEL && data.length > 6) {
      xg((data[3] << 16) | (data[4] << 8) | data[5], data);
    }
  }

  private void universal(byte[] data) {
    boolean realTime = data[0] == UNIVERSAL_REAL_TIME;
    if (data[2] == TUNING) {
      TuningMessages.receive(data, port);
    } else if (!realTime && data[2] == GENERAL_MIDI && (data[3] == 1 || data[3] == 3)) {
      port.reset();
    } else if (realTime && data[2] == DEVICE_CONTROL && data.length > 5) {
      int value = (data[5] << 7) | data[4];
      switch (data[3]) {
        case 1 -> master.gain = Math.pow(value / 16_383.0, 2);
        case 3 -> master.fineSemitones = (value - 8192) / 8192.0;
        case 4 -> master.coarseSemitones = data[5] - 64;
        default -> {}
      }
    }
  }

  private void gs(int address, byte[] data, int at) {
    int value = data[at];
    switch (address) {
      case 0x40007F, 0x00007F -> port.reset();
      case 0x400000 -> tuneByNibbles(data, at);
      case 0x400004 -> master.gain = Math.pow(value / 127.0, 2);
      case 0x400005 -> master.coarseSemitones = value - 64;
      default -> {
        if (address >> 12 == 0x401) {
          gsPart((address >> 8) & 0x0F, address & 0xFF, value);
        }
      }
    }
  }

  // GS numbers its parts with the drums first.
  private void gsPart(int block, int parameter, int value) {
    Channel channel = port.channels[block == 0 ? 9 : block <= 9 ? block - 1 : block];
    if (parameter == 0x15) {
      channel.drums = value != 0;
    } else {
      tuneScale(channel, parameter - 0x40, value);
    }
  }

  private void xg(int address, byte[] data) {
    int value = data[6];
    switch (address) {
      case 0x00007E, 0x00007F -> {
        port.reset();
        master.xg = true;
      }
      case 0x000000 -> tuneByNibbles(data, 6);
      case 0x000004 -> master.gain = Math.pow(value / 127.0, 2);
      case 0x000006 -> master.coarseSemitones = value - 64;
      default -> {
        if (address >> 12 == 0x080) {
          xgPart(port.channels[(address >> 8) & 0x0F], address & 0xFF, value);
        }
      }
    }
  }

  private static void xgPart(Channel channel, int parameter, int value) {
    if (parameter == 0x07) {
      channel.drums = value != 0;
    } else {
      tuneScale(channel, parameter - 0x41, value);
    }
  }

  private static void tuneScale(Channel channel, int note, int value) {
    if (note >= 0 && note < channel.pitch.scaleSemitones.length) {
      channel.pitch.scaleSemitones[note] = (value - 64) / 100.0;
    }
  }

  private void tuneByNibbles(byte[] data, int at) {
    if (at + 4 <= data.length) {
      int value = 0;
      for (int i = at; i < at + 4; i++) {
        value = (value << 4) | (data[i] & 0x0F);
      }
      master.fineSemitones = Math.min(1, (value - NIBBLES_CENTRE) / 1000.0);
    }
  }
}
