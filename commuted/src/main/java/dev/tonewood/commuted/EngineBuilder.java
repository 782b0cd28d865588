package dev.tonewood.commuted;

import dev.tonewood.body.Body;
import dev.tonewood.body.Structure;
import dev.tonewood.commuted.design.InstrumentDesign;
import dev.tonewood.commuted.engine.EngineSettings;
import dev.tonewood.commuted.mix.Knobs;
import dev.tonewood.commuted.mix.MixSettings;
import dev.tonewood.commuted.play.Voicing;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The choices that make an {@link Engine}. A value out of range throws {@link
 * IllegalArgumentException} at once.
 */
public final class EngineBuilder {
  private final Map<Integer, InstrumentDesign> byChannel = new HashMap<>();
  private double sampleRateHz = 48_000;
  private @Nullable InstrumentDesign everyChannel;
  private @Nullable Body body;
  private Structure structure = Structure.SERIES;
  private Tuning tuning = Tuning.equal(440);
  private int transposeSemitones;
  private double bodyBalance = 1;
  private double bodySize = 1;
  private double bodyRing = 1;
  private double room = 1;
  private boolean skipOthers;
  private long seed;
  private VelocityCurve velocityCurve = VelocityCurve.linear();
  private boolean offline;
  private boolean reference;

  EngineBuilder() {}

  /** From 22,050 to 192,000 Hz. */
  public EngineBuilder sampleRate(double hz) {
    sampleRateHz =
        Ranges.check("the sample rate", hz, Voicing.LOWEST_RATE_HZ, Voicing.HIGHEST_RATE_HZ);
    return this;
  }

  /** Plays every pitched channel on this instrument, whatever its program. */
  public EngineBuilder instrument(Instrument instrument) {
    everyChannel = instrument.design();
    return this;
  }

  /**
   * Plays one channel, from 0, on this instrument, even if it is a drum channel. If it is the
   * master of an MPE zone, so do the members that have no instrument of their own.
   */
  public EngineBuilder instrument(int channel, Instrument instrument) {
    byChannel.put(Ranges.channel(channel), instrument.design());
    return this;
  }

  /** Plays every instrument through this body in place of its own, at a matching loudness. */
  public EngineBuilder body(Body newBody) {
    body = Objects.requireNonNull(newBody);
    return this;
  }

  /**
   * How far a recorded {@link #body} takes its broad slope from the instrument that plays it: from
   * 0 for the raw response to 1, the default. See {@link Body#balancedFor}.
   */
  public EngineBuilder bodyBalance(double amount) {
    bodyBalance = Ranges.check("the body balance", amount, 0, 1);
    return this;
  }

  /** How bodies are divided between tables and resonators. The default is series. */
  public EngineBuilder factoring(Structure newStructure) {
    structure = Objects.requireNonNull(newStructure);
    return this;
  }

  /** The first value of {@link Engine#setBodySize}. */
  public EngineBuilder bodySize(double factor) {
    bodySize = Ranges.bodySize(factor);
    return this;
  }

  /** The first value of {@link Engine#setBodyRing}. */
  public EngineBuilder bodyRing(double factor) {
    bodyRing = Ranges.bodyRing(factor);
    return this;
  }

  /** The first value of {@link Engine#setRoom}. */
  public EngineBuilder room(double amount) {
    room = Ranges.room(amount);
    return this;
  }

  /** The pitch of each key. The default is equal temperament with A4 at 440 Hz. */
  public EngineBuilder tuning(Tuning newTuning) {
    tuning = Objects.requireNonNull(newTuning);
    return this;
  }

  /** Shifts every key. One that leaves the range 0 to 127 is skipped. */
  public EngineBuilder transpose(int semitones) {
    transposeSemitones = (int) Ranges.check("the transposition", semitones, -127, 127);
    return this;
  }

  /** Maps every note's velocity, to suit a keyboard. The default leaves it as it is. */
  public EngineBuilder velocityCurve(VelocityCurve curve) {
    velocityCurve = Objects.requireNonNull(curve);
    return this;
  }

  /** Whether a program with no string counterpart is skipped. By default the piano plays it. */
  public EngineBuilder skipOthers(boolean skip) {
    skipOthers = skip;
    return this;
  }

  /**
   * Chooses the take. No two strokes are quite alike, and the same seed gives the same differences.
   * The default is 0.
   */
  public EngineBuilder seed(long take) {
    seed = take;
    return this;
  }

  /**
   * Makes an engine for work that has no deadline. It is built at once, and prepares each key when
   * it is first played, so rendering may allocate and lock. Its queue has no limit. The audio is
   * the same as a live engine's.
   */
  public EngineBuilder offline(boolean noDeadline) {
    offline = noDeadline;
    return this;
  }

  /** Plays every string the plain, slow way, against which the fast way is tested. */
  public EngineBuilder reference(boolean plain) {
    reference = plain;
    return this;
  }

  /** The sample rate chosen so far. */
  public double sampleRateHz() {
    return sampleRateHz;
  }

  /** An independent builder with the same choices. */
  public EngineBuilder copy() {
    EngineBuilder copy = new EngineBuilder();
    copy.byChannel.putAll(byChannel);
    copy.sampleRateHz = sampleRateHz;
    copy.everyChannel = everyChannel;
    copy.body = body;
    copy.structure = structure;
    copy.tuning = tuning;
    copy.transposeSemitones = transposeSemitones;
    copy.bodyBalance = bodyBalance;
    copy.bodySize = bodySize;
    copy.bodyRing = bodyRing;
    copy.room = room;
    copy.skipOthers = skipOthers;
    copy.seed = seed;
    copy.velocityCurve = velocityCurve;
    copy.offline = offline;
    copy.reference = reference;
    return copy;
  }

  /**
   * Makes an engine. A live one first prepares every key of the instruments that its channels start
   * with, which takes about a second. See {@link Engine#awaitInstruments} for the others.
   */
  public Engine build() {
    Knobs knobs = new Knobs();
    knobs.bodySize = bodySize;
    knobs.bodyRing = bodyRing;
    knobs.room = room;
    MixSettings mix =
        new MixSettings(sampleRateHz, tuning, body, bodyBalance, structure, offline, reference);
    EngineSettings settings =
        new EngineSettings(
            mix,
            new BuiltInPatches(),
            everyChannel,
            Map.copyOf(byChannel),
            transposeSemitones,
            skipOthers,
            seed,
            velocityCurve);
    return new Engine(settings, knobs);
  }
}
