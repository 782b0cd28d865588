package dev.tonewood.commuted.midi;

import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * Steps through one track's events, holding one at a time. Running status survives meta events and
 * SysEx, as sequencers assume. The last event is always an End of Track, supplied if it is missing.
 */
final class TrackReader implements Comparable<TrackReader> {
  static final int TEMPO = 0x151;
  static final int END_OF_TRACK = 0x12F;
  static final int SYSEX = 0xF0;

  private static final int NOTHING = 0;
  private static final int META = 0xFF;
  private static final int META_BASE = 0x100;
  private static final int TRACK_NAME = 0x103;
  private static final int INSTRUMENT_NAME = 0x104;
  private static final int DEVICE_NAME = 0x109;
  private static final int PORT = 0x121;
  private static final int LONGEST_NAME_BYTES = 256;
  private static final int END_OF_SYSEX = 0xF7;
  private static final int LONGEST_NUMBER_BYTES = 4;
  private static final int LONGEST_SYSEX_BYTES = 4096;
  private static final byte[] NO_BYTES = {};

  private final byte[] bytes;
  private final int end;
  private final Damage damage;
  private final PortNames ports;
  private boolean portNumbered;
  private int at;
  private int runningStatus;
  private boolean broken;
  private byte[] unfinishedSysex = NO_BYTES;

  /** Its place in the file, from 0. */
  final int index;

  long tick;
  int port;

  /** The first port that it has named so far, or -1. */
  int firstPort = -1;

  String name = "";
  String instrumentName = "";

  /** A channel message's status byte, {@link #SYSEX}, {@link #TEMPO} or {@link #END_OF_TRACK}. */
  int status;

  /** The first data byte, or a tempo's microseconds a quarter note. */
  int data1;

  int data2;
  byte[] sysex = NO_BYTES;

  TrackReader(
      byte[] bytes,
      Chunks.Span span,
      int index,
      int port,
      long startTick,
      PortNames ports,
      Damage damage) {
    this.index = index;
    this.port = port;
    this.ports = ports;
    this.bytes = bytes;
    this.damage = damage;
    at = span.start();
    end = span.end();
    tick = startTick;
    advance();
  }

  /** Earlier events first, and at one tick the order of the file. */
  @Override
  public int compareTo(TrackReader other) {
    return tick != other.tick
        ? Long.compare(tick, other.tick)
        : Integer.compare(index, other.index);
  }

  boolean startsNote() {
    return (status & ~0x0F) == 0x90 && data2 > 0;
  }

  void advance() {
    do {
      if (at == end) {
        status = END_OF_TRACK;
        return;
      }
      int delta = readNumber();
      tick += broken ? 0 : delta;
      status = readEvent();
    } while (status == NOTHING && !broken);
    if (broken) {
      status = END_OF_TRACK;
    }
  }

  private int readEvent() {
    if (runningStatus == 0 && at < end && bytes[at] >= 0) {
      damage.note("data with no status byte is skipped", at);
      while (at < end && bytes[at] >= 0) {
        at++;
      }
    }
    int first = at < end && bytes[at] >= 0 ? runningStatus : readByte();
    if (first < SYSEX) {
      runningStatus = first;
      data1 = readData();
      // Program change and channel pressure, 0xC0 to 0xDF, have one data byte.
      data2 = (first & 0xE0) == 0xC0 ? 0 : readData();
      return first;
    }
    if (first == META) {
      return readMeta();
    }
    return first == SYSEX || first == END_OF_SYSEX ? readSysex(first) : skipSystemMessage(first);
  }

  private int readMeta() {
    int type = META_BASE + readByte();
    int length = readLength();
    int start = at;
    at += length;
    if (type == END_OF_TRACK) {
      // Up to three bytes may pad the track; they are too few for an event.
      if (end - at > 3 && (bytes[at] | bytes[at + 1] | bytes[at + 2]) != 0) {
        damage.note("data after End of Track is skipped", at);
      }
      return END_OF_TRACK;
    }
    if (type != TEMPO) {
      describe(type, start, Math.min(length, LONGEST_NAME_BYTES));
      return NOTHING;
    }
    data1 = length < 3 ? 0 : ByteBuffer.wrap(bytes).getInt(start - 1) & 0xFFFFFF;
    if (data1 == 0) {
      damage.note("a tempo of zero is ignored", start);
      return NOTHING;
    }
    return TEMPO;
  }

  private void describe(int type, int start, int length) {
    if (type == TRACK_NAME && name.isEmpty()) {
      name = TrackHead.text(bytes, start, length);
    } else if (type == INSTRUMENT_NAME && instrumentName.isEmpty()) {
      instrumentName = TrackHead.text(bytes, start, length);
    } else if (type == PORT && length > 0) {
      // A number overrules a name.
      port = bytes[start] & (PortNames.PORTS - 1);
      firstPort = portNumbered ? firstPort : port;
      portNumbered = true;
    } else if (type == DEVICE_NAME && !portNumbered) {
      port = ports.portOf(TrackHead.text(bytes, start, length));
      firstPort = firstPort < 0 ? port : firstPort;
    }
  }

  // A message may come in packets: the first marked 0xF0, the rest 0xF7.
  private int readSysex(int mark) {
    int length = readLength();
    byte[] head = mark == SYSEX ? new byte[] {(byte) SYSEX} : unfinishedSysex;
    unfinishedSysex = NO_BYTES;
    at += length;
    if (head.length + length == 0 || head.length + length > LONGEST_SYSEX_BYTES) {
      return NOTHING;
    }
    sysex = Arrays.copyOf(head, head.length + length);
    System.arraycopy(bytes, at - length, sysex, head.length, length);
    if (sysex[0] != (byte) SYSEX) {
      return NOTHING;
    }
    if (sysex[sysex.length - 1] != (byte) END_OF_SYSEX) {
      unfinishedSysex = sysex;
      return NOTHING;
    }
    return SYSEX;
  }

  private int skipSystemMessage(int first) {
    damage.note("a system message that a file may not hold is skipped", at - 1);
    // Song position has two data bytes; time code and song select have one.
    int dataBytes = first == 0xF2 ? 2 : first == 0xF1 || first == 0xF3 ? 1 : 0;
    at = Math.min(end, at + dataBytes);
    return NOTHING;
  }

  private int readData() {
    int value = readByte();
    if (value > Byte.MAX_VALUE) {
      damage.note("a data byte over 127 is read as 127", at - 1);
      return Byte.MAX_VALUE;
    }
    return value;
  }

  private int readLength() {
    int length = readNumber();
    if (length > end - at) {
      runOut();
    }
    return broken ? 0 : length;
  }

  private int readNumber() {
    int value = 0;
    for (int i = 0; i < LONGEST_NUMBER_BYTES; i++) {
      int next = readByte();
      value = value << 7 | (next & 0x7F);
      if (next <= Byte.MAX_VALUE) {
        return value;
      }
    }
    breakOff("a number is too long, so the rest of its track is skipped");
    return 0;
  }

  private int readByte() {
    if (at == end) {
      runOut();
      return 0;
    }
    return bytes[at++] & 0xFF;
  }

  private void runOut() {
    breakOff(end == bytes.length ? Chunks.CUT_SHORT : "a track ends within an event");
  }

  private void breakOff(String fault) {
    if (!broken) {
      damage.note(fault, at);
    }
    broken = true;
    at = end;
  }
}
