package dev.tonewood.commuted.midi;

import dev.tonewood.dsp.BadInputException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the header and the tracks of a Standard MIDI File (MMA RP-001), bare or wrapped in RIFF
 * (RP-029) or MacBinary. A stated length is believed only if the bytes at its end bear it out.
 */
final class Chunks {
  static final String CUT_SHORT = "the file is cut short";

  private static final int CHUNK_HEAD_BYTES = 8;
  private static final int HEADER_BYTES = 6;
  private static final int RIFF_HEAD_BYTES = 12;
  private static final int MAC_BINARY_BYTES = 128;
  private static final int MOST_TRACKS = 0xFFFF;
  private static final String END_OF_TRACK = "\377/\0";

  /** The events of one track lie from {@code start} up to {@code end}. */
  record Span(int start, int end) {}

  private final byte[] bytes;
  private final String source;
  private final Damage damage;
  private final List<Span> tracks = new ArrayList<>();
  private final int header;
  private int end;

  Chunks(byte[] bytes, String source, Damage damage) throws BadInputException {
    this.bytes = bytes;
    this.source = source;
    this.damage = damage;
    end = bytes.length;
    header = findHeader();
    if (end - header < CHUNK_HEAD_BYTES + HEADER_BYTES) {
      throw new BadInputException(source, "the MIDI file is cut short within its header");
    }
    findTracks(header + CHUNK_HEAD_BYTES + HEADER_BYTES);
    if (tracks.isEmpty()) {
      throw new BadInputException(source, "the MIDI file has no tracks");
    }
    int stated = headerWord(1);
    if (stated != tracks.size()) {
      damage.note("the header counts " + stated + " tracks, but the file holds " + tracks.size());
    }
    if (format() > 2) {
      damage.note("format " + format() + " is unknown, and is played as format 1");
    }
  }

  int format() {
    return headerWord(0);
  }

  int division() {
    return headerWord(2);
  }

  List<Span> tracks() {
    return tracks;
  }

  private int headerWord(int index) {
    return ByteBuffer.wrap(bytes).getChar(header + CHUNK_HEAD_BYTES + 2 * index);
  }

  private int findHeader() throws BadInputException {
    int at = has(0, "RIFF") && has(CHUNK_HEAD_BYTES, "RMID") ? riffData() : 0;
    if (has(at, "MThd")) {
      return at;
    }
    if (bytes.length > 0 && bytes[0] == 0 && has(MAC_BINARY_BYTES, "MThd")) {
      return MAC_BINARY_BYTES;
    }
    throw new BadInputException(source, "not a Standard MIDI File" + likelyKind());
  }

  private String likelyKind() {
    if (has(0, "SMF2CLIP")) {
      return "; it is a MIDI 2.0 clip, so export it as MIDI 1.0";
    }
    if (has(0, "\360")) {
      return "; it is a raw SysEx dump, which holds no music";
    }
    if (has(CHUNK_HEAD_BYTES, "WAVE") || has(0, "FORM") || has(0, "fLaC") || has(0, "ID3")) {
      return "; it is audio";
    }
    return has(0, "PK") || has(0, "\037\213") ? "; it is compressed, so unpack it first" : "";
  }

  private int riffData() {
    ByteBuffer riff = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    long at = RIFF_HEAD_BYTES;
    while (at + CHUNK_HEAD_BYTES <= end) {
      long length = Integer.toUnsignedLong(riff.getInt((int) at + 4));
      if (has((int) at, "data")) {
        end = (int) Math.min(end, at + CHUNK_HEAD_BYTES + length);
        return (int) at + CHUNK_HEAD_BYTES;
      }
      at += CHUNK_HEAD_BYTES + length + (length & 1);
    }
    return 0;
  }

  private void findTracks(int afterHeader) {
    long headerEnd = statedEnd(header);
    int at = headerEnd > afterHeader && isChunk(headerEnd) ? (int) headerEnd : afterHeader;
    while (at + CHUNK_HEAD_BYTES <= end && tracks.size() < MOST_TRACKS) {
      if (has(at, "MTrk")) {
        int trackEnd = trackEnd(at);
        tracks.add(new Span(at + CHUNK_HEAD_BYTES, trackEnd));
        at = trackEnd;
      } else if (isChunk(at)) {
        at = (int) statedEnd(at);
      } else {
        int next = nextTrack(at);
        if (next < end) {
          damage.note("bytes that belong to no chunk are skipped", at);
        }
        at = next;
      }
    }
  }

  private int trackEnd(int at) {
    long stated = statedEnd(at);
    if (stated == end
        || isChunk(stated)
        || (stated < end && has((int) stated - END_OF_TRACK.length(), END_OF_TRACK))) {
      return (int) stated;
    }
    int found = nextTrack(at + CHUNK_HEAD_BYTES);
    if (found == end && stated > end) {
      damage.note(CUT_SHORT, end);
    } else {
      damage.note("a track's stated length is wrong", at);
    }
    return found;
  }

  private long statedEnd(int at) {
    return Integer.toUnsignedLong(ByteBuffer.wrap(bytes).getInt(at + 4)) + at + CHUNK_HEAD_BYTES;
  }

  private boolean isChunk(long at) {
    if (at + CHUNK_HEAD_BYTES > end) {
      return false;
    }
    for (int i = (int) at; i < at + 4; i++) {
      if (bytes[i] < ' ') {
        return false;
      }
    }
    return has((int) at, "MTrk") || statedEnd((int) at) <= end;
  }

  private int nextTrack(int from) {
    int at = from;
    while (at < end && !has(at, "MTrk")) {
      at++;
    }
    return at;
  }

  private boolean has(int at, String mark) {
    for (int i = 0; i < mark.length(); i++) {
      if (at + i >= end || bytes[at + i] != (byte) mark.charAt(i)) {
        return false;
      }
    }
    return true;
  }
}
