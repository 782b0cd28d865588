package dev.tonewood.commuted.play;

/**
 * The start of a note. The channel reuses it for the next note of its {@link #id}, so a performer
 * copies what it needs for longer than the stroke.
 *
 * <p>A note has an id and a key. They differ when it is retuned: it is then played on the key
 * nearest to its pitch, and several ids may sound one key at once, each with a voice of its own.
 */
public final class NoteOn {
  /** The MIDI keys, and as many ids again for notes that are played by frequency. */
  public static final int IDS = 2 * Voicing.KEYS;

  /** No string, no fret, or no note. */
  public static final int NONE = -1;

  /** Under a thousandth of a cent, a bend is rounding error, and must not cost what a bend does. */
  private static final double LEAST_BEND_SEMITONES = 1e-5;

  /** Its name in {@link Keys}. A second note of one id strikes the same string again. */
  public int id;

  /** The playable key whose string and tables sound it. */
  public int key;

  /** The part of {@link Keys#bendSemitones} that the choice of {@link #key} has taken up. */
  public double shiftSemitones;

  /** From 1 to 127. */
  public int velocity;

  public Articulation articulation = Articulation.OPEN;

  /** The fingerboard's string to take, from the lowest, if it can reach the key; or NONE. */
  public int string = NONE;

  /**
   * The id of the note that this one is slurred from, or NONE. That note's string moves to this key
   * with no new stroke, and follows this id from then on. If it no longer rings, or the instrument
   * has no fingerboard, this is an ordinary stroke. The other note has been released already.
   */
  public int slurredFrom = NONE;

  /** How long a slur takes: 0 for a hammer-on or a pull-off, and more for a slide. */
  public double slideSeconds;

  /** Becomes a copy of another. */
  public void setTo(NoteOn other) {
    id = other.id;
    key = other.key;
    shiftSemitones = other.shiftSemitones;
    velocity = other.velocity;
    articulation = other.articulation;
    string = other.string;
    slurredFrom = other.slurredFrom;
    slideSeconds = other.slideSeconds;
  }

  /** How far the note now is from the designed pitch of its {@link #key}. */
  public double bendSemitones(Keys keys) {
    double semitones = keys.bendSemitones(id) - shiftSemitones;
    return Math.abs(semitones) < LEAST_BEND_SEMITONES ? 0 : semitones;
  }
}
