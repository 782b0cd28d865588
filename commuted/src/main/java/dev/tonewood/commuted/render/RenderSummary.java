package dev.tonewood.commuted.render;

import dev.tonewood.commuted.Engine;
import dev.tonewood.commuted.output.OutputStage;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;

/** What a render wrote and played. */
public final class RenderSummary {
  private final long frames;
  private final int sampleRateHz;
  private final long notes;
  private final List<String> instruments;
  private final List<String> substitutions;
  private final double peakDb;
  private final double limitedDb;
  private final OptionalDouble loudnessLufs;
  private final List<Path> stems;
  private final List<PlayedNote> playedNotes;

  RenderSummary(
      Playback playback,
      Piece piece,
      OutputStage stage,
      OptionalDouble loudnessLufs,
      List<Path> stems) {
    Engine engine = playback.engine();
    frames = playback.frames();
    sampleRateHz = (int) engine.sampleRateHz();
    notes = engine.notesPlayed();
    instruments = List.copyOf(engine.instrumentsPlayed());
    substitutions = piece.remarks(playback);
    playedNotes = playback.notes();
    peakDb = 20 * Math.log10(stage.peak() * stage.leastLimiterGain());
    limitedDb = 20 * Math.log10(1 / stage.leastLimiterGain());
    this.loudnessLufs = loudnessLufs;
    this.stems = List.copyOf(stems);
  }

  /** The length of the audio in frames. */
  public long frames() {
    return frames;
  }

  /** The length of the audio, tail included. */
  public double seconds() {
    return frames / (double) sampleRateHz;
  }

  /** The frames a second. */
  public int sampleRateHz() {
    return sampleRateHz;
  }

  /** The number of notes played, which leaves out those that were skipped. */
  public long notes() {
    return notes;
  }

  /** The names of the instruments that played. */
  public List<String> instruments() {
    return instruments;
  }

  /**
   * Phrases that say what was skipped, played on another instrument than the file asks for, too
   * quiet to hear or never released, and whether there is a long silence at either end.
   */
  public List<String> substitutions() {
    return substitutions;
  }

  /** The output's peak in dBFS, which is negative infinity for silence. */
  public double peakDb() {
    return peakDb;
  }

  /** The most that the limiter took off, which is 0 if it stayed idle. */
  public double limitedDb() {
    return limitedDb;
  }

  /** The mix's loudness, if one was asked for. It is negative infinity for silence. */
  public OptionalDouble loudnessLufs() {
    return loudnessLufs;
  }

  /** Every note in order, if {@link Renderer.Builder#listNotes} asked for them. */
  public List<PlayedNote> playedNotes() {
    return playedNotes;
  }

  /** The stems that were written beside the mix, in order of channel or track. */
  public List<Path> stems() {
    return stems;
  }
}
