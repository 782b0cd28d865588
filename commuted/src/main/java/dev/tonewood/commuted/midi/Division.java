package dev.tonewood.commuted.midi;

import dev.tonewood.dsp.BadInputException;
import javax.sound.midi.Sequence;

/** A file's unit of time: ticks a quarter note, or ticks a second under SMPTE time. */
record Division(double ticks, boolean followsTempo) {
  private static final int SMPTE_BIT = 0x8000;
  private static final int DROP_FRAME = 29;
  private static final double DROP_FRAME_RATE = 30_000 / 1001.0;

  static Division of(int word, String source) throws BadInputException {
    Division division = new Division(word, true);
    if ((word & SMPTE_BIT) != 0) {
      int frames = -(byte) (word >> 8);
      double framesPerSecond = frames == DROP_FRAME ? DROP_FRAME_RATE : frames;
      division = new Division(framesPerSecond * (word & 0xFF), false);
    }
    if (division.ticks == 0) {
      throw new BadInputException(source, "the MIDI header gives a time division of zero");
    }
    return division;
  }

  static Division of(Sequence sequence, String source) throws BadInputException {
    float type = sequence.getDivisionType();
    double framesPerSecond = type == Sequence.SMPTE_30DROP ? DROP_FRAME_RATE : type;
    if (sequence.getResolution() <= 0) {
      throw new BadInputException(source, "its resolution is " + sequence.getResolution());
    }
    boolean metrical = type == Sequence.PPQ;
    return new Division(sequence.getResolution() * (metrical ? 1 : framesPerSecond), metrical);
  }

  double secondsPerTick(double secondsPerQuarter) {
    return (followsTempo ? secondsPerQuarter : 1) / ticks;
  }
}
