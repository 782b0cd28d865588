package dev.tonewood.commuted.engine;

import dev.tonewood.commuted.Instrument;
import dev.tonewood.commuted.Instruments;
import dev.tonewood.commuted.play.Voicing;
import org.jspecify.annotations.Nullable;

/** Carries out MIDI messages. */
final class Receiver {
  private static final int NOTE_OFF = 0x80;
  private static final int NOTE_ON = 0x90;
  private static final int CONTROL_CHANGE = 0xB0;
  private static final int PROGRAM_CHANGE = 0xC0;
  private static final int PITCH_BEND = 0xE0;
  private static final int SYSTEM = 0xF0;
  private static final int SYSTEM_RESET = 0xFF;

  private final Settings settings;
  private final Mixer mixer;
  private final Tally tally;
  private final SysEx sysEx;
  private final @Nullable Instrument[] fixed = new Instrument[Settings.CHANNELS];

  Receiver(Settings settings, Mixer mixer, Tally tally) {
    this.settings = settings;
    this.mixer = mixer;
    this.tally = tally;
    sysEx = new SysEx(mixer);
    for (int channel = 0; channel < fixed.length; channel++) {
      fixed[channel] = settings.byChannel().get(channel);
    }
  }

  void receive(int message, byte @Nullable [] bytes, long frame) {
    int status = message & 0xFF;
    int first = (message >> 8) & 0x7F;
    int second = (message >> 16) & 0x7F;
    Channel channel = mixer.channel(status & 0x0F);
    switch (status & 0xF0) {
      case NOTE_OFF -> note(channel, first, 0, frame);
      case NOTE_ON -> note(channel, first, second, frame);
      case CONTROL_CHANGE -> control(channel, first, second);
      case PROGRAM_CHANGE -> channel.selectProgram(first);
      case PITCH_BEND -> channel.pitch.setBend((second << 7) | first);
      case SYSTEM -> system(status, bytes);
      default -> {}
    }
  }

  private void system(int status, byte @Nullable [] bytes) {
    if (bytes != null) {
      sysEx.receive(bytes);
    } else if (status == SYSTEM_RESET) {
      mixer.reset();
    } else if (status == Timeline.RELEASE_ALL) {
      mixer.releaseAll();
    }
  }

  private void control(Channel channel, int controller, int value) {
    channel.control(controller, value);
    if (controller == Controllers.ALL_SOUND_OFF) {
      mixer.silence(channel);
    }
  }

  private void note(Channel channel, int written, int velocity, long frame) {
    int key = written + settings.transposeSemitones();
    boolean onKeyboard = key >= 0 && key < Voicing.KEYS;
    if (velocity == 0) {
      if (onKeyboard) {
        channel.keyboard.release(key);
      }
      return;
    }
    Instrument instrument = instrumentOf(channel);
    if (instrument == null) {
      return;
    }
    Part part = mixer.part(channel, instrument);
    if (onKeyboard && part.canPlay(key)) {
      channel.keyboard.press(key, frame);
      mixer.strike(part, key, velocity);
      tally.played(channel.number, instrument);
    } else {
      tally.skippedOutOfRange();
    }
  }

  private @Nullable Instrument instrumentOf(Channel channel) {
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
    Instrument own = Instruments.forProgram(channel.program, channel.bankMsb, channel.bankLsb);
    if (own != null) {
      return own;
    }
    tally.lackedProgram(channel.program, settings.skipOthers());
    return settings.skipOthers() ? null : Instruments.forProgram(0, 0, 0);
  }
}
