package dev.tonewood.commuted.midi;

import dev.tonewood.dsp.BadInputException;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import javax.sound.midi.MidiEvent;
import javax.sound.midi.Sequence;
import javax.sound.midi.Track;

/**
 * Writes a sequence as a file of format 1. The JDK's writer drops a clock or an active-sensing
 * message together with the time before it; this drops only the message.
 */
final class SequenceWriter {
  private static final int SYSEX = 0xF0;
  private static final int SYSEX_PACKET = 0xF7;
  private static final int META_OR_RESET = 0xFF;
  private static final int MOST_TRACKS = 0xFFFF;
  private static final int LONGEST_DELTA = 0x0FFF_FFFF;

  /** Decades at any usual resolution, and few enough deltas to write. */
  private static final long LAST_TICK = 1L << 40;

  private static final byte[] EMPTY_TEXT = {(byte) META_OR_RESET, 0x01, 0};
  private static final byte[] END_OF_TRACK = {(byte) META_OR_RESET, 0x2F, 0};

  /** A file has no System Reset, and General MIDI's System On does the same here. */
  private static final byte[] SYSTEM_ON = {(byte) SYSEX, 5, 0x7E, 0x7F, 9, 1, (byte) SYSEX_PACKET};

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private long tick;

  private SequenceWriter() {}

  /** The header's division is left as 1, for the caller to overrule. */
  static byte[] write(Sequence sequence, String source) throws BadInputException {
    Track[] tracks = sequence.getTracks();
    if (tracks.length > MOST_TRACKS || sequence.getTickLength() > LAST_TICK) {
      throw new BadInputException(source, "it has over 65,535 tracks or 2^40 ticks");
    }
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    int count = Math.max(1, tracks.length);
    chunk(file, "MThd", new byte[] {0, 1, (byte) (count >> 8), (byte) count, 0, 1});
    for (int index = 0; index < count; index++) {
      SequenceWriter writer = new SequenceWriter();
      if (index < tracks.length) {
        writer.track(tracks[index]);
      }
      writer.event(index < tracks.length ? tracks[index].ticks() : 0, END_OF_TRACK);
      chunk(file, "MTrk", writer.out.toByteArray());
    }
    return file.toByteArray();
  }

  private static void chunk(ByteArrayOutputStream file, String mark, byte[] body) {
    file.writeBytes(mark.getBytes(StandardCharsets.US_ASCII));
    file.writeBytes(ByteBuffer.allocate(Integer.BYTES).putInt(body.length).array());
    file.writeBytes(body);
  }

  private void track(Track track) {
    for (int i = 0; i < track.size(); i++) {
      MidiEvent event = track.get(i);
      byte[] bytes = event.getMessage().getMessage();
      int status = event.getMessage().getStatus();
      if (status == SYSEX || status == SYSEX_PACKET) {
        event(event.getTick(), new byte[] {bytes[0]});
        number(bytes.length - 1);
        out.write(bytes, 1, bytes.length - 1);
      } else if (status == META_OR_RESET && bytes.length == 1) {
        event(event.getTick(), SYSTEM_ON);
      } else if (status == META_OR_RESET
          ? bytes[1] != END_OF_TRACK[1]
          : isChannelMessage(status, bytes)) {
        event(event.getTick(), bytes);
      }
    }
  }

  private static boolean isChannelMessage(int status, byte[] bytes) {
    return status >= 0x80 && status < SYSEX && bytes.length == ((status & 0xE0) == 0xC0 ? 2 : 3);
  }

  private void event(long at, byte[] bytes) {
    for (; at - tick > LONGEST_DELTA; tick += LONGEST_DELTA) {
      number(LONGEST_DELTA);
      out.writeBytes(EMPTY_TEXT);
    }
    number((int) Math.max(0, at - tick));
    tick = Math.max(tick, at);
    out.writeBytes(bytes);
  }

  private void number(int value) {
    for (int shift = 21; shift > 0; shift -= 7) {
      if (value >> shift != 0) {
        out.write(0x80 | (value >> shift));
      }
    }
    out.write(value & 0x7F);
  }
}
