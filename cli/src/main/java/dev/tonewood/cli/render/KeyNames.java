package dev.tonewood.cli.render;

import dev.tonewood.cli.console.UsageException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** Keys as people name them, and as a MIDI file that plays them. */
final class KeyNames {
  private static final String LETTERS = "C D EF G A B";
  private static final int HIGHEST_KEY = 127;
  // At the default tempo of 120 a minute, a tick is then a millisecond.
  private static final int TICKS_A_QUARTER = 500;
  private static final int EVENT_BYTES = 7;
  private static final int FRAMING_BYTES = 26;

  private KeyNames() {}

  /** A MIDI key from its number or from a name such as E2, F#3 or Bb-1. Middle C is C4. */
  static int parse(String name) {
    refuseGermanFlat(name);
    int key = -1;
    try {
      int letter =
          name.isEmpty() || name.startsWith(" ")
              ? -1
              : LETTERS.indexOf(Character.toUpperCase(name.charAt(0)));
      if (letter < 0) {
        key = Integer.parseInt(name);
      } else {
        int at = 1;
        for (; at < name.length() && accidental(name.charAt(at)) != 0; at++) {
          letter += accidental(name.charAt(at));
        }
        key = letter + 12 * (Byte.parseByte(name.substring(at)) + 1);
      }
    } catch (NumberFormatException notAKey) {
      // Reported below, like a key out of range.
    }
    if (key < 0 || key > HIGHEST_KEY) {
      throw new UsageException(
          "'" + name + "' is not a key; give a name from C-1 to G9, such as F#3, or 0 to 127");
    }
    return key;
  }

  /** A Standard MIDI File that holds the keys in turn, or all together. */
  static byte[] toMidi(int[] keys, int velocity, double holdSeconds, boolean together) {
    int holdTicks = (int) Math.round(1000 * holdSeconds);
    ByteBuffer file = ByteBuffer.allocate(FRAMING_BYTES + 2 * EVENT_BYTES * keys.length);
    file.put("MThd".getBytes(StandardCharsets.US_ASCII)).putInt(6);
    file.putShort((short) 0).putShort((short) 1).putShort((short) TICKS_A_QUARTER);
    file.put("MTrk".getBytes(StandardCharsets.US_ASCII)).putInt(file.remaining() - 4);
    int group = together ? keys.length : 1;
    for (int first = 0; first < keys.length; first += group) {
      for (int i = first; i < first + group; i++) {
        putNote(file, 0, keys[i], velocity);
      }
      for (int i = first; i < first + group; i++) {
        putNote(file, i == first ? holdTicks : 0, keys[i], 0);
      }
    }
    return file.put(new byte[] {0, (byte) 0xFF, 0x2F, 0}).array();
  }

  // To a sample library "s" is a sharp. In German and Dutch, Es and As are flats.
  private static void refuseGermanFlat(String name) {
    if (name.regionMatches(true, 0, "Es", 0, 2) || name.regionMatches(true, 0, "As", 0, 2)) {
      char letter = Character.toUpperCase(name.charAt(0));
      String octave = name.replaceFirst("^\\p{Alpha}*", "");
      throw new UsageException(
          "'"
              + name
              + "' is ambiguous: write "
              + letter
              + "b"
              + octave
              + " for "
              + letter
              + " flat, as German means it, or "
              + letter
              + "#"
              + octave
              + " for "
              + letter
              + " sharp");
    }
  }

  private static void putNote(ByteBuffer file, int deltaTicks, int key, int velocity) {
    for (int shift = 21; shift > 0; shift -= 7) {
      file.put((byte) (deltaTicks >> shift | 0x80));
    }
    file.put((byte) (deltaTicks & 0x7F)).put((byte) 0x90).put((byte) key).put((byte) velocity);
  }

  private static int accidental(char sign) {
    return sign == '#' || sign == 's' || sign == '♯' ? 1 : sign == 'b' || sign == '♭' ? -1 : 0;
  }
}
