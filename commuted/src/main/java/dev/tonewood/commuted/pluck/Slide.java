package dev.tonewood.commuted.pluck;

/** A finger's way along a string, as semitones from where it is going. */
final class Slide {
  private double semitones;
  private double semitonesABlock;
  private boolean fretted;

  /** Sets off from {@code from} semitones away, to arrive after this many blocks. */
  void start(double from, double blocks, boolean overFrets) {
    semitones = from;
    semitonesABlock = Math.abs(from) / Math.max(1, blocks);
    fretted = overFrets;
  }

  void cancel() {
    semitones = 0;
  }

  /** Moves on by a block. Over frets, the pitch goes in steps. */
  double advance() {
    semitones = Math.copySign(Math.max(0, Math.abs(semitones) - semitonesABlock), semitones);
    return fretted ? Math.rint(semitones) : semitones;
  }
}
