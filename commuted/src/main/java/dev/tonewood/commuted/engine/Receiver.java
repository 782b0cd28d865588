package dev.tonewood.commuted.engine;

import dev.tonewood.commuted.design.InstrumentDesign;
import dev.tonewood.commuted.mix.Mixer;
import dev.tonewood.commuted.mix.Part;
import dev.tonewood.commuted.play.Voicing;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Carries out MIDI messages. */
final class Receiver {
  private final EngineSettings settings;
  private final Mixer mixer;
  private final Tally tally;
  private final Port port;
  private final SysEx sysEx;
  private final @Nullable InstrumentDesign[] fixed = new InstrumentDesign[EngineSettings.CHANNELS];

  Receiver(EngineSettings settings, Mixer mixer, Tally tally) {
    this.settings = settings;
    this.mixer = mixer;
    this.tally = tally;
    port = new Port(settings);
    sysEx = new SysEx(port);
    for (int channel = 0; channel < fixed.length; channel++) {
      fixed[channel] = settings.byChannel().get(channel);
    }
  }

  /** Makes every part that any message could call for. */
  void prepare() {
    for (Channel channel : port.channels) {
      InstrumentDesign only =
          settings.byChannel().getOrDefault(channel.number, settings.everyChannel());
      for (InstrumentDesign design : only != null ? List.of(only) : settings.patches().all()) {
        mixer.part(channel, design);
        WarmUp.run(design, settings);
      }
    }
    mixer.prepare();
  }

  void receive(int message, byte @Nullable [] bytes, long frame) {
    int status = message & 0xFF;
    int first = (message >> 8) & 0x7F;
    int second = (message >> 16) & 0x7F;
    Channel channel = port.channels[status & 0x0F];
    switch (status & 0xF0) {
      case Status.NOTE_OFF -> release(channel, first, second);
      case Status.NOTE_ON -> note(channel, first, second, frame);
      case Status.CONTROL_CHANGE -> control(channel, first, second);
      case Status.PROGRAM_CHANGE -> channel.selectProgram(first);
      case Status.PITCH_BEND -> channel.pitch.setBend((second << 7) | first);
      case Status.SYSTEM_EXCLUSIVE -> system(status, bytes);
      default -> {}
    }
  }

  private void system(int status, byte @Nullable [] bytes) {
    if (bytes != null) {
      sysEx.receive(bytes);
    } else if (status == Status.SYSTEM_RESET) {
      port.reset();
    } else if (status == Timeline.RELEASE_ALL) {
      port.releaseKeysAndPedals();
      mixer.fadeAll();
    }
  }

  private void control(Channel channel, int controller, int value) {
    double travel = channel.pedalTravel();
    channel.control(controller, value);
    InstrumentDesign pedalled = channel.pedalTravel() != travel ? chosen(channel) : null;
    if (pedalled != null) {
      mixer.movePedal(mixer.part(channel, pedalled));
    }
    if (controller == Controllers.ALL_SOUND_OFF) {
      mixer.silence(channel);
    }
  }

  private void release(Channel channel, int written, int velocity) {
    int key = written + settings.transposeSemitones();
    if (key >= 0 && key < Voicing.KEYS) {
      channel.keyboard.release(key, velocity);
    }
  }

  private void note(Channel channel, int written, int velocity, long frame) {
    int key = written + settings.transposeSemitones();
    boolean onKeyboard = key >= 0 && key < Voicing.KEYS;
    if (velocity == 0) {
      release(channel, written, 0);
      return;
    }
    InstrumentDesign instrument = instrumentOf(channel);
    if (instrument == null) {
      return;
    }
    Part part = mixer.part(channel, instrument);
    if (onKeyboard && part.canPlay(key)) {
      mixer.strike(part, channel.press(key, velocity, frame));
      tally.played(channel.number, instrument.name());
    } else {
      tally.skippedOutOfRange();
    }
  }

  private @Nullable InstrumentDesign chosen(Channel channel) {
    if (fixed[channel.number] != null || channel.drums) {
      return fixed[channel.number];
    }
    return settings.everyChannel() != null
        ? settings.everyChannel()
        : settings.patches().forProgram(channel.program, channel.bankMsb, channel.bankLsb);
  }

  private @Nullable InstrumentDesign instrumentOf(Channel channel) {
    if (fixed[channel.number] != null) {
      return fixed[channel.number];
    }
    if (channel.drums) {
      tally.skippedDrum();
      return null;
    }
    if (settings.everyChannel() != null) {
      return settings.everyChannel();
    }
    InstrumentDesign own =
        settings.patches().forProgram(channel.program, channel.bankMsb, channel.bankLsb);
    if (own != null) {
      return own;
    }
    tally.lackedProgram(channel.program, settings.skipOthers());
    return settings.skipOthers() ? null : settings.patches().forProgram(0, 0, 0);
  }
}
