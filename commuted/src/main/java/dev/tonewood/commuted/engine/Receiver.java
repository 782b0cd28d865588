package dev.tonewood.commuted.engine;

import dev.tonewood.commuted.design.InstrumentDesign;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Carries out {@link Message}s, in order of time. */
public final class Receiver {
  private final EngineSettings settings;
  private final NoteSink sink;
  private final Tally tally = new Tally();
  private final Orchestra orchestra;
  private final Hands hands;
  private final @Nullable Port[] ports = new Port[Message.PORTS];
  private @Nullable List<LoggedNote> log;
  private long lastFrame;

  /** One that makes no sound, to find out quickly what a piece would play. */
  public Receiver(EngineSettings settings) {
    this(settings, new NoteSink() {});
  }

  Receiver(EngineSettings settings, NoteSink sink) {
    this.settings = settings;
    this.sink = sink;
    orchestra = new Orchestra(settings);
    hands = new Hands(settings, orchestra, sink, tally);
  }

  /**
   * Says what a port stands for, before its first message. It is for offline engines.
   *
   * @param filePort the port that its channels are known by
   * @param instrument plays all of its channels
   */
  public void definePort(int number, int filePort, @Nullable InstrumentDesign instrument) {
    ports[number] = newPort(number, filePort, instrument);
  }

  /**
   * From now on, adds each note to the list. It is for offline engines, before any port is used.
   */
  public void logTo(List<LoggedNote> notes) {
    log = notes;
  }

  public Tally tally() {
    return tally;
  }

  /**
   * For the end of a file: a phrase that counts the keys that are still down, or none. It
   * allocates.
   */
  public List<String> unreleased() {
    long[] keysOfChannel = new long[Message.PORTS * EngineSettings.CHANNELS];
    for (Port port : ports) {
      for (int i = 0; port != null && i < port.channels.length; i++) {
        keysOfChannel[port.channels[i].address] += port.channels[i].keyboard.keysDown();
      }
    }
    return Substitutions.ofUnreleased(keysOfChannel);
  }

  /** Carries out one message. A system exclusive one comes with its bytes between F0 and F7. */
  public void receive(long message, byte @Nullable [] sysEx, long frame) {
    if (frame != lastFrame) {
      settle();
      lastFrame = frame;
    }
    int status = Message.status(message);
    Port port = port(Message.port(message));
    if (status == Message.RELEASE_ALL) {
      releaseAll(frame);
    } else if (status >= Message.SYSTEM_EXCLUSIVE) {
      system(port, sysEx, frame);
    } else {
      Channel channel = port.channels[status & 0x0F];
      carryOut(message, port, channel, frame);
      follow(channel, frame);
    }
  }

  /** Is called after a frame's last message, before the frame is rendered. */
  public void settle() {
    hands.settle();
  }

  /** The channels of port 0, the only port of a live engine. */
  Channel[] channels() {
    return port(0).channels;
  }

  private void carryOut(long message, Port port, Channel channel, long frame) {
    int kind = Message.status(message) & 0xF0;
    int first = Message.data1(message);
    int second = Message.data2(message);
    switch (kind) {
      case Message.NOTE_OFF, Message.LAST_NOTE_OFF ->
          hands.release(channel, hands.idOf(first), second, kind == Message.LAST_NOTE_OFF, frame);
      case Message.NOTE_ON ->
          note(channel, hands.idOf(first), second, 0, Message.whole(message), frame);
      case Message.NOTE_ON_STRING ->
          note(channel, hands.idOf(first), second, Message.whole(message), 0, frame);
      case Message.NOTE_BY_FREQUENCY -> {
        float hz = Message.real(message);
        note(
            channel,
            second == 0 ? channel.notes.find(hz) : channel.notes.claim(hz, channel.keyboard),
            second,
            0,
            0,
            frame);
      }
      case Message.PITCH_BEND -> {
        channel.pitch.setBend((second << 7) | first);
        hands.retuned();
      }
      case Message.CONTROL_CHANGE -> control(port, channel, first, second, frame);
      case Message.PROGRAM_CHANGE -> selectProgram(port, channel, first);
      case Message.SHAPE -> shape(port, channel, first, Message.real(message));
      case Message.MUTE -> mute(channel, first != 0, frame);
      default -> {}
    }
  }

  private void note(Channel channel, int id, int velocity, int string, int track, long frame) {
    if (velocity == 0) {
      hands.release(channel, id, 0, false, frame);
    } else {
      hands.press(
          channel,
          id,
          settings.velocityCurve().applyAsInt(velocity),
          string > 0 ? string : channel.controller(Controllers.STRING),
          track,
          frame);
    }
  }

  private void control(Port port, Channel channel, int controller, int value, long frame) {
    double travel = channel.pedalTravel();
    controlOne(channel, controller, value, frame);
    // A zone has one pedal, so only the channel that was sent it makes its noise.
    InstrumentDesign pedalled =
        channel.pedalTravel() != travel && !channel.muted ? orchestra.asked(channel) : null;
    if (pedalled != null) {
      sink.moveAction(channel, pedalled);
    }
    for (Channel member : port.channels) {
      if (channel.equals(member.zoneMaster) && Zones.isShared(controller)) {
        controlOne(member, controller, value, frame);
        follow(member, frame);
      }
    }
    if (Pitch.isDataEntry(controller)) {
      port.zones.entered(channel.address % EngineSettings.CHANNELS, controller, value, frame);
    }
    if (Pitch.isDataEntry(controller) || controller == Controllers.RESET) {
      hands.retuned();
    }
  }

  private void controlOne(Channel channel, int controller, int value, long frame) {
    channel.control(controller, value, frame);
    if (controller == Controllers.ALL_SOUND_OFF) {
      sink.silence(channel);
      if (channel.notes.log != null) {
        channel.notes.log.endAll(frame);
      }
    }
  }

  private static void selectProgram(Port port, Channel channel, int program) {
    channel.program.select(program);
    for (Channel member : port.channels) {
      if (channel.equals(member.zoneMaster)) {
        member.program.follow(channel.program);
      }
    }
  }

  private static void shape(Port port, Channel channel, int controller, double amount) {
    for (Channel other : port.channels) {
      if (other.equals(channel)
          || (channel.equals(other.zoneMaster) && Zones.isShared(controller))) {
        other.shape(controller, amount);
      }
    }
  }

  private void mute(Channel channel, boolean muted, long frame) {
    if (muted && !channel.muted) {
      controlOne(channel, Controllers.ALL_SOUND_OFF, 0, frame);
    }
    channel.muted = muted;
  }

  private void system(Port port, byte @Nullable [] sysEx, long frame) {
    if (sysEx == null) {
      port.reset(Master.Standard.GM);
    } else {
      SysEx.receive(sysEx, port);
    }
    hands.retuned();
    for (Channel channel : port.channels) {
      follow(channel, frame);
    }
  }

  private void releaseAll(long frame) {
    for (Port port : ports) {
      for (int i = 0; port != null && i < port.channels.length; i++) {
        Channel channel = port.channels[i];
        channel.keyboard.reset();
        channel.releaseKeys(frame);
        channel.control(Controllers.SUSTAIN, 0, frame);
        channel.control(Controllers.SOSTENUTO, 0, frame);
        channel.control(Controllers.SOFT, 0, frame);
        follow(channel, frame);
      }
    }
    sink.fadeAll();
  }

  private void follow(Channel channel, long frame) {
    tally.follow(channel, frame);
    if (channel.notes.log != null) {
      channel.notes.log.follow(frame);
    }
  }

  private Port port(int number) {
    Port port = ports[number];
    if (port == null) {
      port = newPort(number, number, null);
      ports[number] = port;
    }
    return port;
  }

  private Port newPort(int number, int filePort, @Nullable InstrumentDesign instrument) {
    Port port = new Port(number, filePort, instrument, settings);
    for (Channel channel : port.channels) {
      channel.notes.log = log == null ? null : new NoteLog(channel, log);
    }
    tally.makeRoom(port);
    return port;
  }
}
