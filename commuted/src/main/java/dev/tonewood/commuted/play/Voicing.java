package dev.tonewood.commuted.play;

import dev.tonewood.body.Body;
import dev.tonewood.body.FactoredBody;
import dev.tonewood.body.PlayableBody;
import dev.tonewood.body.Structure;
import dev.tonewood.body.figures.FiguredBody;
import dev.tonewood.commuted.design.BodyKeys;
import dev.tonewood.commuted.design.InstrumentDesign;
import dev.tonewood.commuted.design.Strings;
import dev.tonewood.commuted.room.DiffuseTail;
import dev.tonewood.dsp.signal.Cents;
import dev.tonewood.dsp.signal.Decibels;
import dev.tonewood.string.StringDesign;
import dev.tonewood.tables.BodySpectrum;
import dev.tonewood.tables.KeyTables;
import dev.tonewood.tables.Layers;
import dev.tonewood.tables.Radiation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * One instrument made ready for one sample rate, tuning and body: what each key's string is, and
 * which tables excite it how hard. A key is voiced when it is first played, or by {@link #prepare}.
 */
public final class Voicing {
  /** The number of MIDI keys. */
  public static final int KEYS = 128;

  /** The lowest sample rate that an engine runs at. */
  public static final int LOWEST_RATE_HZ = 22_050;

  /** The highest. */
  public static final int HIGHEST_RATE_HZ = 192_000;

  /** Tables for each key, from the softest stroke to the hardest. */
  public static final int LAYERS = Layers.COUNT;

  /** The side of the lowest key against its mid, where {@code stereo_width} is 1. */
  public static final double WIDEST_PLACE = 0.6;

  /** A faint aftersound takes less of the side, or it would be nothing else. */
  private static final double MOST_SIDE_A_SHARE = 3.75;

  private static final double SOFT_PEDAL_VELOCITY = -22;
  private static final double LOWEST_PITCH_HZ = 7;
  private static final double HIGHEST_SHARE_OF_RATE = 0.45;

  private final InstrumentDesign design;
  private final IntToDoubleFunction keyHz;
  private final Dynamics dynamics;
  private final PlayedBody body;
  private final RegulatedGain regulated;
  private final Registers registers;
  private final double bodyGain;
  private final Regulations regulations;
  private final int[] pitchKeys;

  /** Voices an instrument with its own body, in series. */
  public Voicing(InstrumentDesign design, IntToDoubleFunction keyHz, double sampleRateHz) {
    this(design, keyHz, null, 0, Structure.SERIES, sampleRateHz);
  }

  /**
   * Voices an instrument with another body, if given, which is matched in loudness to its own.
   *
   * @param balance see {@link Body#balancedFor}
   */
  public Voicing(
      InstrumentDesign design,
      IntToDoubleFunction keyHz,
      @Nullable Body otherBody,
      double balance,
      Structure structure,
      double sampleRateHz) {
    this.design = design;
    this.keyHz = keyHz;
    pitchKeys = new int[KEYS];
    for (int key = 0; key < KEYS; key++) {
      pitchKeys[key] = (int) Math.round(Cents.keyOf(keyHz.applyAsDouble(key)));
    }
    dynamics = new Dynamics(design);
    Body balanced =
        otherBody == null ? null : otherBody.balancedFor(new FiguredBody(design.body()), balance);
    body = PlayedBody.of(design, balanced, structure, sampleRateHz);
    regulated =
        new RegulatedGain(
            body.regulated(), body.spectrum(), otherBody instanceof FactoredBody ? balance : 0);
    registers = new Registers(design, body);
    regulations = new Regulations(this, body, registers, regulated);
    bodyGain = otherBody != null ? regulations.matchingGain() : 1 / Math.hypot(1, body.tailGain());
  }

  private Voicing(Voicing whole, PlayedBody body) {
    design = whole.design;
    keyHz = whole.keyHz;
    pitchKeys = whole.pitchKeys;
    dynamics = whole.dynamics;
    bodyGain = whole.bodyGain;
    regulated = whole.regulated;
    this.body = body;
    registers = new Registers(design, body);
    regulations = new Regulations(this, body, registers, regulated);
  }

  /** The same strokes without the body's table, for the second string of parallel factoring. */
  public Voicing withoutTable() {
    return new Voicing(this, body.withoutTable());
  }

  public InstrumentDesign design() {
    return design;
  }

  public PlayableBody body() {
    return body.stereo().mid();
  }

  /** The side of the body's table, which is empty for a mono body. */
  public double[] bodySide() {
    return body.stereo().sideTable();
  }

  public double sampleRateHz() {
    return body().sampleRateHz();
  }

  /** A new tail to follow one channel's strings, or null where the body has none. */
  public @Nullable DiffuseTail newTail() {
    double t60Seconds = design.get(BodyKeys.TAIL_T60_SECONDS);
    return body.tailGain() > 0
        ? new DiffuseTail(body.tailGain(), t60Seconds, sampleRateHz())
        : null;
  }

  /** The whole body's gain, whichever structure plays it. This allocates. */
  public Radiation response(double frequencyHz) {
    return body.spectrum().at(frequencyHz);
  }

  /** The body as this structure plays it, for the sake of its tables. This may allocate. */
  public BodySpectrum playedSpectrum() {
    return body.faded() ? body.spectrum() : new BodySpectrum(body.stereo());
  }

  /** The bridge's conductance against its local mean: over 1 on a peak, and under 1 in a dip. */
  public double conductance(double frequencyHz) {
    return body.spectrum().conductanceAt(frequencyHz);
  }

  /**
   * How many times faster than {@link #string} says a partial's prompt sound decays, since the
   * bridge yields there: up to {@code 1 + bridge_loss} on a peak, and its inverse in a dip.
   */
  public double bridgeSpeedUp(double frequencyHz) {
    return body.speedUpAt(frequencyHz);
  }

  /** Whether the key's pitch is one that this sample rate can carry. Others are never struck. */
  public boolean isPlayable(int key) {
    return isPlayable(keyHz.applyAsDouble(key), sampleRateHz());
  }

  /** Whether a pitch is one that a sample rate can carry. */
  public static boolean isPlayable(double frequencyHz, double sampleRateHz) {
    return frequencyHz > LOWEST_PITCH_HZ && frequencyHz < HIGHEST_SHARE_OF_RATE * sampleRateHz;
  }

  /** Whether the key has its usual pitch, and the instrument's own body in series. */
  boolean isUsual(int key) {
    return body.faded() && keyHz.applyAsDouble(key) == Cents.keyHz(key);
  }

  /** The equal-tempered key that is nearest to this key's pitch in the tuning. */
  public int pitchKey(int key) {
    return pitchKeys[key];
  }

  /** The key inside the compass that is nearest in pitch. The design's curves are read there. */
  public int toneKey(int key) {
    return Math.max(design.lowestKey(), Math.min(design.highestKey(), pitchKey(key)));
  }

  /** The key's string. This allocates. */
  public StringDesign string(int key) {
    int toneKey = toneKey(key);
    Strings strings = design.strings();
    return new StringDesign(
        keyHz.applyAsDouble(key) * Cents.toRatio(strings.tuningCents().at(toneKey)),
        strings.inharmonicity().geometricAt(toneKey),
        strings.t60Seconds().geometricAtKey(toneKey),
        design.touch().position().at(toneKey));
  }

  /** How fast a full damper takes the string down; 0 for a key without one. */
  public double damperNepersASecond(int key) {
    return design.strings().damperNepersASecond(toneKey(key));
  }

  /** How much of the excitation is heard directly, as the body's knock. */
  public float knockGain(int key) {
    return (float) Decibels.toGain(design.touch().knockDb().at(toneKey(key)));
  }

  /** The side signal that places the key, as a multiple of its mid signal. Bass is on the left. */
  public float side(int key) {
    return (float) registers.place(toneKey(key));
  }

  /** How much of the side table its string carries. A loop's aftersound has to carry it all. */
  public double sideCarried(int key) {
    double level = Decibels.toGain(design.strings().aftersoundDb().at(toneKey(key)));
    return switch (design.strings().model()) {
      case WAVEGUIDE -> Math.min(1, MOST_SIDE_A_SHARE * level / (1 + level));
      case MODAL -> 1;
    };
  }

  /** The magnitude of a layer's table at a frequency, without the body's peaks and dips. */
  public double expectedGain(int key, int layer, double frequencyHz) {
    return tone(key).gainAt(layer, frequencyHz)
        * Math.sqrt(body.regulated().meanPowerAt(frequencyHz));
  }

  /** The magnitude of a layer's table at a frequency, without any body. */
  public double strokeGain(int key, int layer, double frequencyHz) {
    return tone(key).gainAt(layer, frequencyHz);
  }

  public Dynamics dynamics() {
    return dynamics;
  }

  /** The velocity for which a layer is voiced. */
  public static double layerVelocity(int layer) {
    return Layers.velocity(layer);
  }

  /**
   * Chooses the tables and gains of a note. After {@link #prepare} this allocates nothing.
   *
   * @param softness how far the soft pedal is down, from 0 to 1
   */
  public void stroke(int key, double velocity, double softness, Stroke into) {
    weigh(key, velocity, softness, into);
    into.softTable = table(key, into.layer);
    into.hardTable = table(key, into.layer + 1);
    into.softSideTable = sideTable(key, into.layer);
    into.hardSideTable = sideTable(key, into.layer + 1);
  }

  /** Chooses only the layer and the gains, for a string that may never need the tables. */
  public void weigh(int key, double velocity, double softness, Stroke into) {
    double felt = velocity + SOFT_PEDAL_VELOCITY * softness;
    double place = Layers.place(felt);
    int layer = Math.min(LAYERS - 2, (int) place);
    double hardShare = place - layer;
    double level = dynamics.level(pitchKey(key), toneKey(key), velocity, softness);
    double gain = level * bodyGain / regulations.of(key).level(layer, hardShare);
    into.layer = layer;
    into.softGain = (float) (gain * (1 - hardShare));
    into.hardGain = (float) (gain * hardShare);
  }

  /** One layer's table. All of a key's layers have one length. */
  public float[] table(int key, int layer) {
    return tone(key).table(layer);
  }

  /** Its side, which is empty for a mono body. */
  public float[] sideTable(int key, int layer) {
    return tone(key).sideTable(layer);
  }

  /** The factor that all of a key's tables share: the residual, equalised. */
  public double[] residual(int key) {
    return tone(key).voiced();
  }

  /** Its side, which is empty for a mono body. */
  public double[] sideResidual(int key) {
    return tone(key).voicedSide();
  }

  /** The other factor of a layer's table. The softest layer's is the longest. */
  public double[] pulse(int key, int layer) {
    return tone(key).pulse(layer);
  }

  /** Voices every key now. */
  public void prepare() {
    for (int key = 0; key < KEYS; key++) {
      for (int layer = 0; layer < LAYERS && isPlayable(key); layer++) {
        regulations.of(key);
        table(key, layer);
        sideTable(key, layer);
      }
    }
  }

  /** Frees what only design code reads: each key's {@link #residual}. */
  public void dropResiduals() {
    for (int key = design.lowestKey(); key <= design.highestKey(); key++) {
      registers.tables(key).dropVoiced();
    }
  }

  /** Leaves its body and regulation for {@link Prebuilt} to find, under this module's classes. */
  public void prebuild(Path classes) throws IOException {
    Prebuilt.save(design, body, regulations.figures(), classes);
  }

  private KeyTables tone(int key) {
    return registers.tables(toneKey(key));
  }
}
