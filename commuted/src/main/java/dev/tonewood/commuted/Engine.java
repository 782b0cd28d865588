package dev.tonewood.commuted;

import dev.tonewood.commuted.engine.EngineSettings;
import dev.tonewood.commuted.engine.Timeline;
import dev.tonewood.commuted.mix.Knobs;
import java.util.Arrays;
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
  private static final int SYSTEM_EXCLUSIVE = 0xF0;
  private static final int SYSTEM_RESET = 0xFF;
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
    return send(status(0x90, channel), data("key", key), data("velocity", velocity), frameOffset);
  }

  /** Releases a key. */
  public boolean noteOff(int channel, int key) {
    return noteOff(channel, key, 0);
  }

  /** Releases a key at a later frame. */
  public boolean noteOff(int channel, int key, int frameOffset) {
    return noteOn(channel, key, 0, frameOffset);
  }

  /** Sets a MIDI controller, such as 64 for the sustain pedal, to a value from 0 to 127. */
  public boolean controlChange(int channel, int controller, int value) {
    return controlChange(channel, controller, value, 0);
  }

  /** Sets a controller at a later frame. */
  public boolean controlChange(int channel, int controller, int value, int frameOffset) {
    int status = status(0xB0, channel);
    return send(status, data("controller", controller), data("value", value), frameOffset);
  }

  /** Chooses the General MIDI program, from 0, of the channel's next notes. */
  public boolean programChange(int channel, int program) {
    return programChange(channel, program, 0);
  }

  /** Chooses a program at a later frame. */
  public boolean programChange(int channel, int program, int frameOffset) {
    return send(status(0xC0, channel), data("program", program), 0, frameOffset);
  }

  /** Bends a channel. The value is from 0 to 16,383, and 8192 is no bend. */
  public boolean pitchBend(int channel, int value) {
    return pitchBend(channel, value, 0);
  }

  /** Bends a channel at a later frame. */
  public boolean pitchBend(int channel, int value, int frameOffset) {
    Ranges.check("a pitch bend", value, 0, 2 * BEND_CENTRE - 1);
    return send(status(0xE0, channel), value & 127, value >> 7, frameOffset);
  }

  /** Sends a short MIDI message. One that means nothing to a string is ignored. */
  public boolean send(int status, int data1, int data2, int frameOffset) {
    Ranges.check("a status byte", status, 0x80, 0xFF);
    int message = status | (data("data1", data1) << 8) | (data("data2", data2) << 16);
    boolean meaningless = status >= SYSTEM_EXCLUSIVE && status != SYSTEM_RESET;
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
    if (status == SYSTEM_EXCLUSIVE) {
      return timeline.post(offset(frameOffset), status, Arrays.copyOfRange(message, 1, end));
    }
    if (status == SYSTEM_RESET && message.length == 1) {
      return send(status, 0, 0, frameOffset);
    }
    int length = (status & 0xE0) == 0xC0 ? 2 : 3;
    boolean ignored = status < 0x80 || status > SYSTEM_EXCLUSIVE || end < length;
    return ignored || send(status, message[1], length == 3 ? message[2] : 0, frameOffset);
  }

  /** Lifts every key and pedal, and within a second fades the strings that have no damper. */
  public boolean releaseAll() {
    return timeline.post(0, Timeline.RELEASE_ALL, null);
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
    return timeline.tally().channelsPlayed();
  }

  /** The names of the instruments that were struck, in order of entry. */
  public List<String> instrumentsPlayed() {
    return timeline.tally().instrumentsPlayed();
  }

  /** Phrases for a person that say what was substituted or skipped. */
  public List<String> substitutions() {
    return timeline.tally().substitutions();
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
