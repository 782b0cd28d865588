package dev.tonewood.commuted;

import dev.tonewood.commuted.engine.Controllers;
import dev.tonewood.commuted.engine.EngineSettings;
import dev.tonewood.commuted.engine.Message;
import dev.tonewood.commuted.engine.SysEx;
import dev.tonewood.commuted.engine.Timeline;
import dev.tonewood.commuted.mix.Knobs;
import java.util.List;
import java.util.Objects;

/**
 * A polyphonic, sample-accurate, stereo string synthesizer with sixteen MIDI channels.
 *
 * <pre>{@code
 * Engine engine = Engine.builder().sampleRate(48_000).instrument(Instruments.nylonGuitar()).build();
 * engine.noteOn(0, 64, 90);
 * engine.render(left, right, frames);
 * }</pre>
 *
 * <p>Any thread may send. One thread at a time renders, in blocks of any size, and the audio does
 * not depend on their size. Rendering allocates nothing and takes no lock, unless the engine was
 * built {@linkplain EngineBuilder#offline offline}. Engines share no mutable state.
 *
 * <p>Channels count from 0. A frame offset counts from the next frame to be rendered, and may reach
 * any number of blocks ahead. Each method that sends returns false, and drops its message, if too
 * many are waiting: a live engine always has room for 16,384.
 */
public final class Engine {
  private static final int BEND_CENTRE = 8192;

  private final double sampleRateHz;
  private final Knobs knobs;
  private final Timeline timeline;

  Engine(EngineSettings settings, Knobs knobs) {
    this.knobs = knobs;
    sampleRateHz = settings.mix().sampleRateHz();
    timeline = new Timeline(settings, knobs);
  }

  /** Starts from 48 kHz, instruments by program number, and the room. */
  public static EngineBuilder builder() {
    return new EngineBuilder();
  }

  /** Strikes a key, from 0 to 127. Velocity 0 releases it. */
  public boolean noteOn(int channel, int key, int velocity) {
    return noteOn(channel, key, velocity, 0);
  }

  /** Strikes a key at a later frame. */
  public boolean noteOn(int channel, int key, int velocity, int frameOffset) {
    return send(
        status(Message.NOTE_ON, channel),
        data("key", key),
        data("velocity", velocity),
        frameOffset);
  }

  /** Releases a key. */
  public boolean noteOff(int channel, int key) {
    return noteOff(channel, key, 0);
  }

  /** Releases a key at a later frame. */
  public boolean noteOff(int channel, int key, int frameOffset) {
    return noteOn(channel, key, 0, frameOffset);
  }

  /**
   * Strikes a key on one string of a fingerboard. Strings count from 1 for the highest, as in
   * tablature. Where the instrument has no such string, or it cannot reach the key, the player
   * chooses another. {@link #noteOff} releases it.
   */
  public boolean noteOnString(int channel, int string, int key, int velocity) {
    return noteOnString(channel, string, key, velocity, 0);
  }

  /** Strikes a key on one string at a later frame. */
  public boolean noteOnString(int channel, int string, int key, int velocity, int frameOffset) {
    Ranges.check("a string", string, 1, 127);
    long message =
        Message.of(
            status(Message.NOTE_ON_STRING, channel), data("key", key), data("velocity", velocity));
    return timeline.post(offset(frameOffset), Message.withWhole(message, string), null);
  }

  /**
   * Strikes a note of any frequency from 8 to 20,000 Hz, on the key that is nearest to it. The
   * builder's tuning and transposition do not move it; the channel's bend and an instrument's own
   * stretch do. A channel holds 128 frequencies at once, however close together.
   */
  public boolean noteOnHz(int channel, double frequencyHz, int velocity) {
    return noteOnHz(channel, frequencyHz, velocity, 0);
  }

  /** Strikes a note of any frequency at a later frame. */
  public boolean noteOnHz(int channel, double frequencyHz, int velocity, int frameOffset) {
    Ranges.check("a frequency", frequencyHz, 8, 20_000);
    long message =
        Message.of(status(Message.NOTE_BY_FREQUENCY, channel), 0, data("velocity", velocity));
    return timeline.post(offset(frameOffset), Message.withReal(message, frequencyHz), null);
  }

  /** Releases the note that was struck with this frequency. */
  public boolean noteOffHz(int channel, double frequencyHz) {
    return noteOffHz(channel, frequencyHz, 0);
  }

  /** Releases a note by its frequency at a later frame. */
  public boolean noteOffHz(int channel, double frequencyHz, int frameOffset) {
    return noteOnHz(channel, frequencyHz, 0, frameOffset);
  }

  /** Sets a MIDI controller, such as 64 for the sustain pedal, to a value from 0 to 127. */
  public boolean controlChange(int channel, int controller, int value) {
    return controlChange(channel, controller, value, 0);
  }

  /** Sets a controller at a later frame. */
  public boolean controlChange(int channel, int controller, int value, int frameOffset) {
    int status = status(Message.CONTROL_CHANGE, channel);
    return send(status, data("controller", controller), data("value", value), frameOffset);
  }

  /** Chooses the General MIDI program, from 0, of the channel's next notes. */
  public boolean programChange(int channel, int program) {
    return programChange(channel, program, 0);
  }

  /** Chooses a program at a later frame. */
  public boolean programChange(int channel, int program, int frameOffset) {
    return send(status(Message.PROGRAM_CHANGE, channel), data("program", program), 0, frameOffset);
  }

  /** Bends a channel. The value is from 0 to 16,383, and 8192 is no bend. */
  public boolean pitchBend(int channel, int value) {
    return pitchBend(channel, value, 0);
  }

  /** Bends a channel at a later frame. */
  public boolean pitchBend(int channel, int value, int frameOffset) {
    Ranges.check("a pitch bend", value, 0, 2 * BEND_CENTRE - 1);
    return send(status(Message.PITCH_BEND, channel), value & 127, value >> 7, frameOffset);
  }

  /** Sends a short MIDI message. One that means nothing to a string is ignored. */
  public boolean send(int status, int data1, int data2, int frameOffset) {
    Ranges.check("a status byte", status, 0x80, 0xFF);
    long message = Message.of(status, data("data1", data1), data("data2", data2));
    boolean meaningless = status >= Message.SYSTEM_EXCLUSIVE && status != Message.SYSTEM_RESET;
    return meaningless || timeline.post(offset(frameOffset), message, null);
  }

  /**
   * Sends one raw MIDI message, short or system exclusive. The bytes are copied. A message that is
   * malformed, or a file's meta event, is ignored.
   */
  public boolean send(byte[] message, int frameOffset) {
    int status = message.length == 0 ? 0 : message[0] & 0xFF;
    int end = 1;
    while (end < message.length && message[end] >= 0) {
      end++;
    }
    if (status == Message.SYSTEM_EXCLUSIVE) {
      return timeline.post(offset(frameOffset), status, SysEx.dataOf(message));
    }
    if (status == Message.SYSTEM_RESET && message.length == 1) {
      return send(status, 0, 0, frameOffset);
    }
    int length = (status & 0xE0) == 0xC0 ? 2 : 3;
    boolean ignored = status < 0x80 || status > Message.SYSTEM_EXCLUSIVE || end < length;
    return ignored || send(status, message[1], length == 3 ? message[2] : 0, frameOffset);
  }

  /** Lifts every key and pedal, and within a second fades the strings that have no damper. */
  public boolean releaseAll() {
    return timeline.post(0, Message.RELEASE_ALL, null);
  }

  /** Overwrites the start of both arrays with the next frames. Full scale is 1. */
  public void render(float[] left, float[] right, int frames) {
    render(left, right, 0, frames);
  }

  /** Overwrites both arrays from {@code offset} on with the next frames. */
  public void render(float[] left, float[] right, int offset, int frames) {
    Objects.checkFromIndexSize(offset, frames, Math.min(left.length, right.length));
    timeline.render(left, right, offset, frames);
  }

  /**
   * Tilts a channel's tone while it sounds, from -1 for dark to 1 for bright, as controller 74
   * does. The ends are 3 dB an octave about 700 Hz.
   */
  public boolean setBrightness(int channel, double amount) {
    return shape(channel, Controllers.BRIGHTNESS, Ranges.check("the brightness", amount, -1, 1));
  }

  /** Scales how long a channel's strings ring, from 0.25 to 4, as controller 75 does. */
  public boolean setDecay(int channel, double factor) {
    return shape(channel, Controllers.DECAY, Ranges.travel("the decay", factor));
  }

  /**
   * Scales the distance from the bridge of a channel's next strokes, from 0.25 to 4, as controller
   * 79 does. A stroke goes no further than the middle of its string.
   */
  public boolean setStrokePosition(int channel, double factor) {
    return shape(channel, Controllers.POSITION, Ranges.travel("the stroke position", factor));
  }

  /**
   * Silences a channel and drops its notes, even those already sent for a later frame, until it is
   * unmuted. Its controllers are still followed.
   */
  public boolean setMute(int channel, boolean mute) {
    return timeline.post(0, Message.of(status(Message.MUTE, channel), mute ? 1 : 0, 0), null);
  }

  /** Scales the body, from 0.25 to 4, while it sounds. Twice the size rings an octave lower. */
  public void setBodySize(double factor) {
    knobs.bodySize = Ranges.bodySize(factor);
  }

  /** Scales how long the body's modes ring, from 0.1 to 10, while they sound. */
  public void setBodyRing(double factor) {
    knobs.bodyRing = Ranges.bodyRing(factor);
  }

  /** Sets how much of the room is heard, from 0 for none to 4. The usual amount is 1. */
  public void setRoom(double amount) {
    knobs.room = Ranges.room(amount);
  }

  /**
   * Returns once every built-in is ready, which takes a few seconds from {@link
   * EngineBuilder#build}. Until then, a message that chooses one may wait for it. So a host that
   * sends from its audio thread calls this first.
   */
  public void awaitInstruments() {
    timeline.awaitInstruments();
  }

  /** The rate of the frames that it renders. */
  public double sampleRateHz() {
    return sampleRateHz;
  }

  /** The frames rendered so far. */
  public long framesRendered() {
    return timeline.framesRendered();
  }

  /** Whether every string, body and room was at rest after the last frame rendered. */
  public boolean isSilent() {
    return timeline.isSilent();
  }

  /** The notes struck so far. Like the three reports below, it is for the rendering thread. */
  public long notesPlayed() {
    return timeline.tally().notesPlayed();
  }

  /** The channels on which notes were struck: bit 0 for channel 0, and so on. */
  public int channelsPlayed() {
    return timeline.tally().channelMask();
  }

  /** The names of the instruments that were struck, in order of entry. */
  public List<String> instrumentsPlayed() {
    return timeline.tally().instrumentsPlayed();
  }

  /** Phrases for a person that say what was substituted or skipped. */
  public List<String> substitutions() {
    return timeline.tally().substitutions();
  }

  /**
   * For Tonewood's own modules, since its shape may change between releases.
   *
   * @hidden
   */
  @SuppressWarnings({"exports", "InvalidBlockTag"})
  public Timeline timeline() {
    return timeline;
  }

  private boolean shape(int channel, int controller, double amount) {
    long message = Message.of(status(Message.SHAPE, channel), controller, 0);
    return timeline.post(0, Message.withReal(message, amount), null);
  }

  private static int status(int kind, int channel) {
    return kind | Ranges.channel(channel);
  }

  private static int data(String name, int value) {
    Ranges.check(name, value, 0, 127);
    return value;
  }

  private static int offset(int frames) {
    Ranges.check("a frame offset", frames, 0, Integer.MAX_VALUE);
    return frames;
  }
}
