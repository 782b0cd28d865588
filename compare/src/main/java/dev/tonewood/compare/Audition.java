package dev.tonewood.compare;

import dev.tonewood.body.Factoring;
import dev.tonewood.body.PlayableBody;
import dev.tonewood.body.Structure;
import dev.tonewood.dsp.signal.Spectrum;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Plays a phrase through any structure of one body. The reference is the order that nature uses and
 * that commuting avoids: bare strings first, then a convolution with the whole response.
 */
public final class Audition {
  private static final double SHORTEST_RING_SECONDS = 1.2;
  private static final int LARGEST_16_BIT_SAMPLE = Short.MAX_VALUE;

  // Tables are tried from a third of the series length to three times their own.
  private static final double SPAN_OF_LENGTHS = 3;
  private static final double MOST_PLAIN_LENGTHS = 1.5;
  private static final int LENGTH_STEPS = 4;

  private final Factoring factoring;
  private final Phrase phrase;
  private final double[] reference;

  /** Renders the reference, for long enough that what any table leaves out is in it. */
  public Audition(Factoring factoring) {
    this.factoring = factoring;
    double rateHz = factoring.response().sampleRateHz();
    double[] response = factoring.response().samples();
    phrase = new Phrase(rateHz);
    int ringFrames = Math.min(response.length, 2 * factoring.body().plainFrames());
    int frames =
        phrase.notes() * phrase.framesANote()
            + Math.max(ringFrames, (int) (SHORTEST_RING_SECONDS * rateHz));
    PlayableBody bare = new PlayableBody(rateHz, new double[] {1}, 1, List.of(), List.of(), false);
    double[] heard = Arrays.copyOf(response, Math.min(response.length, frames));
    reference = Arrays.copyOf(Spectrum.convolve(play(bare, frames), heard), frames);
  }

  /** What every structure should sound like. */
  public double[] reference() {
    return reference.clone();
  }

  /** Every structure, each with the table that the factoring gives it. */
  public List<Variant> variants() {
    return Stream.of(Structure.values()).parallel().map(this::variant).toList();
  }

  /** The waveform error of a structure whose table is stored as 16-bit integers at full scale. */
  public double errorWith16BitTableDb(Variant variant) {
    PlayableBody body = variant.body();
    double peak = Arrays.stream(body.table()).map(Math::abs).reduce(Double.MIN_NORMAL, Math::max);
    double step = peak / LARGEST_16_BIT_SAMPLE;
    PlayableBody rounded =
        new PlayableBody(
            body.sampleRateHz(),
            Arrays.stream(body.table()).map(sample -> step * Math.rint(sample / step)).toArray(),
            body.directGain(),
            body.modes(),
            body.sideModes(),
            body.duplicatesString());
    return Errors.waveformDb(hear(variant.structure(), rounded), reference);
  }

  /** A structure's level minus the reference's, in third-octave bands. */
  public Trace bandErrors(Variant variant) {
    return ThirdOctaves.errors(variant.sound(), reference, variant.body().sampleRateHz());
  }

  Phrase phrase() {
    return phrase;
  }

  private Variant variant(Structure structure) {
    int tableFrames = factoring.tableFrames(structure);
    PlayableBody body = factoring.playable(structure, tableFrames);
    double[] sound = hear(structure, body);
    return new Variant(
        structure,
        body,
        factoring.errorDb(structure, tableFrames),
        sound,
        Errors.difference(sound, reference),
        Errors.waveformDb(sound, reference),
        errorByLength(structure, tableFrames));
  }

  // Every length is a design of its own, so only a few are tried, in equal ratios.
  private Trace errorByLength(Structure structure, int ownFrames) {
    double shortest = factoring.tableFrames(Structure.SERIES) / SPAN_OF_LENGTHS;
    double longest =
        Math.min(SPAN_OF_LENGTHS * ownFrames, MOST_PLAIN_LENGTHS * factoring.body().plainFrames());
    double ratio = Math.pow(longest / shortest, 1.0 / LENGTH_STEPS);
    // The whole response has no error at all, which would pull a line off the plot.
    int most = Math.max(ownFrames, factoring.response().samples().length * 9 / 10);
    int first = (int) Math.round(Math.log(shortest / ownFrames) / Math.log(ratio));
    int[] lengths =
        IntStream.rangeClosed(first, first + LENGTH_STEPS)
            .map(step -> (int) Math.min(most, Math.ceil(ownFrames * Math.pow(ratio, step))))
            .distinct()
            .toArray();
    double rateHz = factoring.response().sampleRateHz();
    return new Trace(
        Arrays.stream(lengths).mapToDouble(frames -> 1000.0 * frames / rateHz).toArray(),
        Arrays.stream(lengths)
            .mapToDouble(frames -> factoring.errorDb(structure, frames))
            .toArray());
  }

  // The inexact structure has the best gains for an impulse; here it also gets the best for the
  // notes.
  private double[] hear(Structure structure, PlayableBody body) {
    double[] sound = play(body, reference.length);
    return structure == Structure.PARALLEL_COMMUTED ? Errors.atBestGain(sound, reference) : sound;
  }

  private double[] play(PlayableBody body, int frames) {
    float[] out = new float[frames];
    new Ensemble(body, phrase, phrase.notes(), phrase.framesANote()).play(out);
    return IntStream.range(0, frames).mapToDouble(n -> out[n]).toArray();
  }
}
