package dev.tonewood.commuted.midi;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;

/**
 * What a track says of itself before its music starts.
 *
 * @param name its name, or failing that its instrument's; it may be empty
 * @param port where it starts. MuseScore names the port after the track's first controllers, and
 *     means them too.
 */
public record TrackHead(String name, int port) {
  static TrackHead read(byte[] bytes, Chunks.Span span, PortNames ports) {
    TrackReader track = new TrackReader(bytes, span, 0, 0, 0, ports, new Damage());
    while (track.status != TrackReader.END_OF_TRACK && !track.startsNote()) {
      track.advance();
    }
    return new TrackHead(
        track.name.isEmpty() ? track.instrumentName : track.name, Math.max(0, track.firstPort));
  }

  /** A meta event's text, which is UTF-8 if it can be, and otherwise Latin-1. */
  static String text(byte[] bytes, int start, int length) {
    String text;
    try {
      text =
          StandardCharsets.UTF_8
              .newDecoder()
              .decode(ByteBuffer.wrap(bytes, start, length))
              .toString();
    } catch (CharacterCodingException e) {
      text = new String(bytes, start, length, StandardCharsets.ISO_8859_1);
    }
    char[] printable = text.toCharArray();
    for (int i = 0; i < printable.length; i++) {
      printable[i] = Character.isISOControl(printable[i]) ? ' ' : printable[i];
    }
    return new String(printable).strip();
  }
}
