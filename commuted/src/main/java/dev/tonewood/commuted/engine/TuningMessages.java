package dev.tonewood.commuted.engine;

/** The MIDI Tuning Standard. Tuning banks are ignored, and changes reach sounding notes too. */
final class TuningMessages {
  private static final int NAME_BYTES = 16;
  private static final int NO_CHANGE = 0x1FFFFF;

  private TuningMessages() {}

  /** Takes the data bytes between F0 and F7. A message that is cut short does what it can. */
  static void receive(byte[] data, Port port) {
    if (data.length < 7) {
      return;
    }
    float[][] programs = port.master.tuningPrograms;
    switch (data[3]) {
      case 1 -> everyKey(data, 5 + NAME_BYTES, programs[data[4]]);
      case 4 -> everyKey(data, 6 + NAME_BYTES, programs[data[5]]);
      case 2 -> singleKeys(data, 5, programs[data[4]]);
      case 7 -> singleKeys(data, 6, programs[data[5]]);
      case 5, 6 -> programScale(data, data[3] - 4, programs[data[5]]);
      case 8, 9 -> channelScales(data, data[3] - 7, port);
      default -> {}
    }
  }

  private static void everyKey(byte[] data, int at, float[] program) {
    for (int key = 0; key < program.length; key++) {
      tuneKey(data, at + 3 * key, key, program);
    }
  }

  private static void singleKeys(byte[] data, int countAt, float[] program) {
    for (int i = 0, at = countAt + 1; i < data[countAt] && at < data.length; i++, at += 4) {
      tuneKey(data, at + 1, data[at], program);
    }
  }

  // A pitch is a key and 14 bits of the semitone above it.
  private static void tuneKey(byte[] data, int at, int key, float[] program) {
    if (at + 3 <= data.length) {
      int pitch = (data[at] << 14) | (data[at + 1] << 7) | data[at + 2];
      if (pitch != NO_CHANGE) {
        program[key] = pitch / 16_384f - key;
      }
    }
  }

  private static void programScale(byte[] data, int bytesANote, float[] program) {
    int at = 6 + NAME_BYTES;
    for (int key = 0; key < program.length && at + 12 * bytesANote <= data.length; key++) {
      program[key] = (float) semitones(data, at, key % 12, bytesANote);
    }
  }

  private static void channelScales(byte[] data, int bytesANote, Port port) {
    int channels = (data[4] << 14) | (data[5] << 7) | data[6];
    for (int channel = 0; channel < EngineSettings.CHANNELS; channel++) {
      if ((channels & (1 << channel)) != 0 && 7 + 12 * bytesANote <= data.length) {
        for (int note = 0; note < 12; note++) {
          port.channels[channel].pitch.scaleSemitones[note] = semitones(data, 7, note, bytesANote);
        }
      }
    }
  }

  private static double semitones(byte[] data, int first, int note, int bytesANote) {
    int at = first + note * bytesANote;
    return bytesANote == 1
        ? (data[at] - 64) / 100.0
        : (((data[at] << 7) | data[at + 1]) - 8192) / 8192.0;
  }
}
