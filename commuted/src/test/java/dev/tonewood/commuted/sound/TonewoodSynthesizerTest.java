package dev.tonewood.commuted.sound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tonewood.commuted.Engine;
import dev.tonewood.commuted.Instruments;
import dev.tonewood.testkit.Measure;
import dev.tonewood.testkit.MidiScore;
import dev.tonewood.testkit.RecordingMixer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import javax.sound.midi.MetaMessage;
import javax.sound.midi.MidiChannel;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.MidiDeviceReceiver;
import javax.sound.midi.MidiEvent;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Receiver;
import javax.sound.midi.Sequencer;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Synthesizer;
import javax.sound.midi.SysexMessage;
import javax.sound.sampled.AudioFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TonewoodSynthesizerTest {
  private static final int RATE = 48_000;
  private static final String PROPERTY = "javax.sound.midi.Synthesizer";

  @Test
  void isListedByMidiSystemButIsNotItsDefault() throws Exception {
    List<MidiDevice.Info> ours =
        Arrays.stream(MidiSystem.getMidiDeviceInfo())
            .filter(info -> info.getName().equals("Tonewood"))
            .toList();
    assertThat(ours).hasSize(1);
    assertThat(MidiSystem.getMidiDevice(ours.get(0))).isInstanceOf(TonewoodSynthesizer.class);
    assertThat(MidiSystem.getSynthesizer().getDeviceInfo().getName()).isEqualTo("Gervill");
  }

  @Test
  void becomesTheDefaultWhenThePropertyNamesIt() throws Exception {
    System.setProperty(PROPERTY, "#Tonewood");
    try {
      assertThat(MidiSystem.getSynthesizer()).isInstanceOf(TonewoodSynthesizer.class);
    } finally {
      System.clearProperty(PROPERTY);
    }
  }

  @Test
  void isDrivenByTheJdksSequencer() throws Exception {
    try (RecordingMixer mixer = RecordingMixer.plugIn();
        TonewoodSynthesizer synthesizer = guitar();
        Sequencer sequencer = MidiSystem.getSequencer(false)) {
      synthesizer.open(mixer.line());
      sequencer.open();
      sequencer.getTransmitter().setReceiver(synthesizer.getReceiver());
      sequencer.setSequence(new MidiScore().send(0, 0x90, 57, 100).endAt(600).sequence());
      CountDownLatch sent = new CountDownLatch(1);
      sequencer.getSequence().getTracks()[0].add(marker());
      sequencer.addMetaEventListener(meta -> sent.countDown());
      sequencer.start();
      assertThat(sent.await(1, TimeUnit.MINUTES)).isTrue();
      mixer.record(RATE);
      double hz = Measure.peakHz(mixer.left(), RATE, 220, 10, 0.2, 0.9);
      assertThat(Measure.cents(hz, 220)).isCloseTo(0, within(1.0));
      assertThat(Measure.toneDb(mixer.left(), RATE, hz, 0.2, 0.9)).isGreaterThan(-60);
    }
  }

  @Test
  void playsAMessageAtItsTimeStampOnTheDefaultOutput() throws Exception {
    try (RecordingMixer mixer = RecordingMixer.plugIn();
        TonewoodSynthesizer synthesizer = guitar()) {
      synthesizer.open();
      mixer.record(RATE / 10);
      assertThat(synthesizer.getMicrosecondPosition()).isBetween(100_000L, 120_000L);
      assertThat(synthesizer.getLatency()).isBetween(1_000L, 30_000L);
      synthesizer.getReceiver().send(new ShortMessage(0x90, 64, 100), 500_000);
      mixer.record(RATE / 2);
      assertThat(Arrays.copyOf(mixer.left(), RATE / 2 - 200)).containsOnly(0);
      assertThat(Measure.rmsDb(mixer.left(), RATE, 0.5, 0.52)).isGreaterThan(-50);
    }
  }

  @Test
  void muteAndSoloHoldNotesBack() throws Exception {
    try (RecordingMixer mixer = RecordingMixer.plugIn();
        TonewoodSynthesizer synthesizer = guitar()) {
      synthesizer.open(mixer.line());
      MidiChannel[] channels = synthesizer.getChannels();
      channels[0].setSolo(true);
      channels[0].setMute(true);
      channels[0].noteOn(60, 100);
      channels[1].noteOn(64, 100);
      mixer.record(RATE / 5);
      assertThat(mixer.left()).containsOnly(0);
      channels[0].setMute(false);
      channels[0].noteOn(60, 100);
      mixer.record(RATE / 5);
      assertThat(Measure.rmsDb(mixer.left(), RATE, 0.25, 0.35)).isGreaterThan(-50);
    }
  }

  @Test
  void channelsReportWhatTheyWereSent() throws Exception {
    Synthesizer synthesizer = guitar();
    MidiChannel channel = synthesizer.getChannels()[2];
    synthesizer.getReceiver().send(new ShortMessage(0xB2, 7, 33), -1);
    channel.programChange(121 << 7 | 1, 24);
    channel.setPitchBend(1234);
    channel.controlChange(64, 127);
    assertThat(List.of(channel.getProgram(), channel.getController(0), channel.getPitchBend()))
        .containsExactly(24, 121, 1234);
    channel.resetAllControllers();
    assertThat(List.of(channel.getController(7), channel.getController(64), channel.getPitchBend()))
        .containsExactly(33, 0, 8192);
    assertThat(synthesizer.getLoadedInstruments())
        .anyMatch(it -> it.getPatch().getProgram() == 24 && it.getName().equals("nylon-guitar"));
  }

  @Test
  void closingClosesTheLineAndTheReceiversAndItCanOpenAgain() throws Exception {
    try (RecordingMixer mixer = RecordingMixer.plugIn();
        TonewoodSynthesizer synthesizer = guitar()) {
      synthesizer.open(mixer.line());
      Receiver receiver = synthesizer.getReceiver();
      synthesizer.close();
      assertThat(mixer.calls()).containsExactly("open", "start", "stop", "flush", "close");
      assertThat(synthesizer.isOpen()).isFalse();
      assertThatThrownBy(() -> receiver.send(new ShortMessage(0x90, 60, 90), -1))
          .isInstanceOf(IllegalStateException.class);
      synthesizer.open(mixer.line());
      assertThat(synthesizer.isOpen()).isTrue();
    }
  }

  @Test
  void refusesALineThatIsOpenInAnotherFormat() throws Exception {
    try (RecordingMixer mixer = RecordingMixer.plugIn()) {
      mixer.line().open(new AudioFormat(44_100, 16, 2, true, false), 4096);
      assertThatThrownBy(() -> guitar().open(mixer.line()))
          .isInstanceOf(MidiUnavailableException.class)
          .hasMessageContaining("44100");
    }
  }

  @Test
  void defaultReceiverOpensItsDeviceAndClosesIt() throws Exception {
    System.setProperty("javax.sound.midi.Receiver", "#Tonewood");
    try (RecordingMixer mixer = RecordingMixer.plugIn()) {
      Receiver receiver = MidiSystem.getReceiver();
      MidiDevice device = ((MidiDeviceReceiver) receiver).getMidiDevice();
      assertThat(device).isInstanceOf(TonewoodSynthesizer.class).matches(MidiDevice::isOpen);
      receiver.send(new ShortMessage(0x90, 60, 100), -1);
      mixer.record(RATE / 4);
      assertThat(Measure.rmsDb(mixer.left(), RATE, 0.1, 0.2)).isGreaterThan(-50);
      receiver.close();
      assertThat(device.isOpen()).isFalse();
    } finally {
      System.clearProperty("javax.sound.midi.Receiver");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"FF", "F07E7F0901F7", "F04110421240007F0041F7", "F043104C00007E00F7"})
  void resetReachesTheSoundAndTheGetters(String hex) throws Exception {
    try (RecordingMixer mixer = RecordingMixer.plugIn();
        TonewoodSynthesizer synthesizer = guitar()) {
      synthesizer.open(mixer.line());
      MidiChannel channel = synthesizer.getChannels()[3];
      channel.controlChange(7, 0);
      channel.controlChange(91, 0);
      channel.programChange(25);
      channel.setPitchBend(0);
      channel.setMono(true);
      synthesizer.getReceiver().send(new MetaMessage(1, new byte[1], 1), -1);
      assertThat(channel.getMono()).isTrue();
      synthesizer.getReceiver().send(hex.equals("FF") ? new ShortMessage(0xFF) : sysEx(hex), -1);
      assertThat(
              List.of(
                  channel.getController(7),
                  channel.getController(91),
                  channel.getProgram(),
                  channel.getPitchBend(),
                  channel.getMono()))
          .isEqualTo(List.of(100, 40, 0, 8192, false));
      channel.noteOn(57, 100);
      mixer.record(RATE / 2);
      assertThat(Measure.toneDb(mixer.left(), RATE, 220, 0.1, 0.45)).isGreaterThan(-55);
    }
  }

  @Test
  void systemExclusiveMayComeInPackets() throws Exception {
    try (RecordingMixer mixer = RecordingMixer.plugIn();
        TonewoodSynthesizer synthesizer = guitar()) {
      synthesizer.open(mixer.line());
      Receiver receiver = synthesizer.getReceiver();
      // Master coarse tuning, up an octave.
      for (String packet : List.of("F07F7F", "F70404", "F7004CF7")) {
        receiver.send(sysEx(packet), -1);
        receiver.send(new ShortMessage(0xB1, 7, 90), -1);
      }
      receiver.send(new ShortMessage(0x90, 52, 100), -1);
      mixer.record(RATE / 2);
      assertThat(Measure.toneDb(mixer.left(), RATE, Measure.keyHz(64), 0.1, 0.45))
          .isGreaterThan(Measure.toneDb(mixer.left(), RATE, Measure.keyHz(52), 0.1, 0.45) + 25);
    }
  }

  @Test
  void muteCountsWhenANoteIsDueAndNotWhenItWasSent() throws Exception {
    try (RecordingMixer mixer = RecordingMixer.plugIn();
        TonewoodSynthesizer synthesizer = guitar()) {
      synthesizer.open(mixer.line());
      MidiChannel channel = synthesizer.getChannels()[0];
      synthesizer.getReceiver().send(new ShortMessage(0x90, 60, 100), 200_000);
      channel.setMute(true);
      synthesizer.getReceiver().send(new ShortMessage(0x90, 64, 100), 600_000);
      mixer.record(RATE * 2 / 5);
      assertThat(mixer.left()).containsOnly(0);
      channel.setMute(false);
      mixer.record(RATE * 2 / 5);
      assertThat(Measure.rmsDb(mixer.left(), RATE, 0.62, 0.7)).isGreaterThan(-50);
    }
  }

  private static SysexMessage sysEx(String hex) throws Exception {
    byte[] bytes = HexFormat.of().parseHex(hex);
    return new SysexMessage(bytes, bytes.length);
  }

  private static TonewoodSynthesizer guitar() {
    return new TonewoodSynthesizer(Engine.builder().instrument(Instruments.nylonGuitar()), 0);
  }

  private static MidiEvent marker() throws Exception {
    return new MidiEvent(new MetaMessage(6, new byte[0], 0), 10);
  }
}
