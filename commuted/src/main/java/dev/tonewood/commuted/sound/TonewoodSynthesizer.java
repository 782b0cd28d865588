package dev.tonewood.commuted.sound;

import dev.tonewood.commuted.Engine;
import dev.tonewood.commuted.EngineBuilder;
import dev.tonewood.dsp.signal.Decibels;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.sound.midi.Instrument;
import javax.sound.midi.MidiChannel;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Patch;
import javax.sound.midi.Receiver;
import javax.sound.midi.Soundbank;
import javax.sound.midi.Synthesizer;
import javax.sound.midi.Transmitter;
import javax.sound.midi.VoiceStatus;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.SourceDataLine;
import org.jspecify.annotations.Nullable;

/**
 * An engine that plays live through Java Sound, as 16-bit stereo. {@code MidiSystem} lists one
 * under the name "Tonewood"; construct one to choose its settings.
 *
 * <p>Time stamps are honoured to the frame, on the clock of {@link #getMicrosecondPosition}.
 * Messages sent while it is closed are dropped. Its instruments are always loaded, and it takes no
 * other soundbank. Any thread may call it.
 */
public final class TonewoodSynthesizer implements Synthesizer {
  static final MidiDevice.Info INFO = new TonewoodInfo();

  private static final int CHANNELS = 16;
  private static final int KEYS = 128;

  private final EngineBuilder settings;
  private final double gain;
  private final SynthesizerChannel[] channels = new SynthesizerChannel[CHANNELS];
  private final List<Receiver> receivers = new CopyOnWriteArrayList<>();
  private volatile @Nullable LiveOutput output;

  /** A synthesizer at 48 kHz that picks instruments by program number. */
  public TonewoodSynthesizer() {
    this(Engine.builder(), 0);
  }

  /** A synthesizer with a copy of these settings, and a gain before its limiter. */
  public TonewoodSynthesizer(EngineBuilder engine, double gainDb) {
    gain = Decibels.toGain(gainDb);
    if (!Double.isFinite(gain)) {
      throw new IllegalArgumentException("not a gain: " + gainDb + " dB");
    }
    settings = engine.copy().offline(false);
    for (int number = 0; number < CHANNELS; number++) {
      channels[number] = new SynthesizerChannel(this, number);
    }
  }

  /** Prepares every instrument, and starts playing to the default audio output. */
  @Override
  public void open() throws MidiUnavailableException {
    openOn(null);
  }

  /**
   * Starts playing to a line, which {@link #close} closes. To choose the buffer's size, open the
   * line first, as 16-bit little-endian stereo at the engine's rate.
   */
  public void open(SourceDataLine line) throws MidiUnavailableException {
    openOn(Objects.requireNonNull(line));
  }

  @Override
  public synchronized void close() {
    LiveOutput closing = output;
    output = null;
    receivers.clear();
    if (closing != null) {
      closing.close();
    }
  }

  /** False also after the line has failed, as when a device is unplugged. */
  @Override
  public boolean isOpen() {
    LiveOutput current = output;
    return current != null && current.isRunning();
  }

  @Override
  public MidiDevice.Info getDeviceInfo() {
    return INFO;
  }

  @Override
  public long getMicrosecondPosition() {
    LiveOutput current = output;
    return current == null ? 0 : current.microseconds();
  }

  @Override
  public long getLatency() {
    LiveOutput current = output;
    return current == null ? 0 : current.latencyMicroseconds();
  }

  @Override
  public int getMaxReceivers() {
    return -1;
  }

  @Override
  public Receiver getReceiver() {
    return newReceiver(false);
  }

  @Override
  public List<Receiver> getReceivers() {
    return List.copyOf(receivers);
  }

  @Override
  public int getMaxTransmitters() {
    return 0;
  }

  @Override
  public Transmitter getTransmitter() throws MidiUnavailableException {
    throw new MidiUnavailableException("a synthesizer has no transmitter");
  }

  @Override
  public List<Transmitter> getTransmitters() {
    return List.of();
  }

  /** Every key of a keyboard can sound at once. */
  @Override
  public int getMaxPolyphony() {
    return KEYS;
  }

  @Override
  public MidiChannel[] getChannels() {
    return Arrays.copyOf(channels, CHANNELS, MidiChannel[].class);
  }

  /** Always empty, which is how Java Sound says that voices are not reported. */
  @Override
  public VoiceStatus[] getVoiceStatus() {
    return new VoiceStatus[0];
  }

  @Override
  public Soundbank getDefaultSoundbank() {
    return ProgramBank.BANK;
  }

  @Override
  public boolean isSoundbankSupported(Soundbank soundbank) {
    return soundbank instanceof ProgramBank;
  }

  @Override
  public Instrument[] getAvailableInstruments() {
    return ProgramBank.BANK.getInstruments();
  }

  @Override
  public Instrument[] getLoadedInstruments() {
    return getAvailableInstruments();
  }

  @Override
  public boolean loadInstrument(Instrument instrument) {
    return loadAllInstruments(instrument.getSoundbank());
  }

  @Override
  public boolean loadAllInstruments(Soundbank soundbank) {
    requireOwn(soundbank);
    return true;
  }

  @Override
  public boolean loadInstruments(Soundbank soundbank, Patch[] patches) {
    requireOwn(soundbank);
    return Arrays.stream(patches).allMatch(patch -> soundbank.getInstrument(patch) != null);
  }

  @Override
  public void unloadInstrument(Instrument instrument) {
    requireOwn(instrument.getSoundbank());
  }

  @Override
  public void unloadAllInstruments(Soundbank soundbank) {
    requireOwn(soundbank);
  }

  @Override
  public void unloadInstruments(Soundbank soundbank, Patch[] patches) {
    requireOwn(soundbank);
  }

  /** Always false: give a channel its instrument through the engine's builder. */
  @Override
  public boolean remapInstrument(Instrument from, Instrument to) {
    requireOwn(from.getSoundbank());
    requireOwn(to.getSoundbank());
    return false;
  }

  void send(byte[] message, long microseconds) {
    LiveOutput current = output;
    if (current != null) {
      current.send(message, microseconds);
    }
  }

  /** Sends a message that restores every default, and makes the getters say so. */
  void reset(byte[] message, long microseconds) {
    Arrays.stream(channels).forEach(SynthesizerChannel::reset);
    send(message, microseconds);
  }

  SynthesizerChannel channel(int number) {
    return channels[number];
  }

  Receiver newReceiver(boolean closesDevice) {
    Receiver receiver = new SynthesizerInput(this, closesDevice);
    receivers.add(receiver);
    return receiver;
  }

  boolean isListening(Receiver receiver) {
    return receivers.contains(receiver);
  }

  /** Returns whether the receiver was open. */
  boolean stopListening(Receiver receiver) {
    return receivers.remove(receiver);
  }

  /** The engine does the muting, since it holds the notes that were sent for a later time. */
  synchronized void followMutes() {
    LiveOutput current = output;
    boolean anySolo = Arrays.stream(channels).anyMatch(SynthesizerChannel::getSolo);
    for (int number = 0; number < CHANNELS && current != null; number++) {
      current.mute(number, channels[number].getMute() || (anySolo && !channels[number].getSolo()));
    }
  }

  private synchronized void openOn(@Nullable SourceDataLine line) throws MidiUnavailableException {
    if (isOpen()) {
      return;
    }
    if (output != null) {
      output.close();
    }
    Engine engine = settings.build();
    // A sequencer that had to wait for a program would rush the notes after it.
    engine.awaitInstruments();
    LiveOutput opened;
    try {
      opened = new LiveOutput(engine, gain, line);
    } catch (LineUnavailableException | IllegalArgumentException e) {
      MidiUnavailableException failure =
          new MidiUnavailableException("cannot open an audio output: " + e.getMessage());
      failure.initCause(e);
      throw failure;
    }
    Arrays.stream(channels).forEach(SynthesizerChannel::reset);
    opened.start();
    output = opened;
    followMutes();
  }

  private void requireOwn(Soundbank soundbank) {
    if (!isSoundbankSupported(soundbank)) {
      throw new IllegalArgumentException("Tonewood models its instruments, and loads no soundbank");
    }
  }

  private static final class TonewoodInfo extends MidiDevice.Info {
    TonewoodInfo() {
      super("Tonewood", "tonewood.dev", "Modelled string instruments", "1");
    }
  }
}
