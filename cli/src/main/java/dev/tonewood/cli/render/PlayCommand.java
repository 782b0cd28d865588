package dev.tonewood.cli.render;

import dev.tonewood.cli.console.Console;
import dev.tonewood.cli.console.CtrlC;
import dev.tonewood.cli.console.Progress;
import dev.tonewood.cli.console.UsageException;
import dev.tonewood.cli.options.Arguments;
import dev.tonewood.cli.options.Option;
import dev.tonewood.cli.options.TabledCommand;
import dev.tonewood.commuted.render.MidiFile;
import dev.tonewood.commuted.render.Renderer;
import dev.tonewood.commuted.sound.TonewoodSynthesizer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MidiChannel;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Receiver;
import javax.sound.midi.SysexMessage;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.SourceDataLine;

/** {@code tonewood play}: a file or a keyboard, to a sound card. */
public final class PlayCommand implements TabledCommand {
  private static final long WATCH_MILLIS = 25;
  private static final int FADE_STEPS = 10;

  private final Console console;

  /** The command reports through this console. */
  public PlayCommand(Console console) {
    this.console = console;
  }

  @Override
  public Help help() {
    return new Help(
        "Play a MIDI file, or a MIDI keyboard, through the sound card.",
        "[FILE.mid]",
        "The piece to play. Without one, the first MIDI input plays until Ctrl-C.",
        List.of(
            "play song.mid",
            "play --list",
            "play --input Keystation --instrument harpsichord --a4 415"));
  }

  @Override
  public List<Option> options() {
    return Setup.around(
        List.of(
            Option.INPUT,
            Option.DEVICE,
            Option.LIST,
            Option.INSTRUMENT,
            Option.MAP,
            Option.MAP_TRACK,
            Option.TRIM,
            Option.OTHERS),
        List.of(Option.MAX_SECONDS));
  }

  @Override
  public int run(Arguments arguments) throws IOException {
    List<String> files = arguments.operands();
    if (arguments.has(Option.LIST)) {
      Devices.list(console);
      return 0;
    }
    if (files.size() > (arguments.has(Option.INPUT) ? 0 : 1)) {
      throw new UsageException("play takes one file, or --input");
    }
    if (files.isEmpty() && (arguments.has(Option.MAP_TRACK) || arguments.has(Option.TRIM))) {
      throw new UsageException("--map-track and --trim need a file to play");
    }
    Setup setup = new Setup(arguments, console);
    String device = arguments.has(Option.DEVICE) ? arguments.text(Option.DEVICE) : null;
    if (files.isEmpty()) {
      MidiDevice input =
          Devices.input(arguments.has(Option.INPUT) ? arguments.text(Option.INPUT) : null);
      double gainDb = arguments.has(Option.GAIN) ? arguments.number(Option.GAIN) : 0;
      playInput(input, new TonewoodSynthesizer(setup.engine(), gainDb), Devices.output(device));
    } else {
      MidiFile midi = new Job(Path.of(files.get(0)), Path.of("")).read();
      midi.warnings().forEach(warning -> console.warn(midi.name() + ": " + warning));
      playFile(midi, setup.renderer(1), Devices.output(device));
    }
    return 0;
  }

  private void playFile(MidiFile midi, Renderer renderer, SourceDataLine line) throws IOException {
    try (CtrlC ctrlC = new CtrlC();
        line;
        AudioInputStream audio = renderer.stream(midi);
        FilePlayer player = new FilePlayer(audio);
        Progress progress = console.progress(midi.name())) {
      boolean whole =
          player.play(line, ctrlC, seconds -> progress.showTime(seconds, midi.seconds()));
      String time = Progress.clock(whole ? midi.seconds() : line.getMicrosecondPosition() * 1e-6);
      console.println(
          Console.printable(midi.name() + (whole ? ": played " : ": stopped at ") + time));
    } catch (LineUnavailableException | IllegalArgumentException e) {
      throw Devices.unavailable(e);
    }
  }

  private void playInput(MidiDevice input, TonewoodSynthesizer synthesizer, SourceDataLine line)
      throws IOException {
    try (CtrlC ctrlC = new CtrlC();
        synthesizer;
        input) {
      synthesizer.open(line);
      input.getTransmitter().setReceiver(new AtOnce(synthesizer.getReceiver()));
      input.open();
      console.remark("Playing from " + Devices.name(input) + ". Ctrl-C stops.");
      while (input.isOpen() && !ctrlC.getAsBoolean()) {
        if (!synthesizer.isOpen()) {
          throw new IOException("the audio output stopped");
        }
        Thread.sleep(WATCH_MILLIS);
      }
      input.close();
      fadeOut(synthesizer);
    } catch (MidiUnavailableException | InvalidMidiDataException e) {
      throw new IOException("cannot play from " + Devices.name(input) + ": " + e.getMessage(), e);
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
  }

  private static void fadeOut(TonewoodSynthesizer synthesizer)
      throws MidiUnavailableException, InvalidMidiDataException, InterruptedException {
    Receiver receiver = synthesizer.getReceiver();
    for (int step = FADE_STEPS - 1; step >= 0; step--) {
      byte volume = (byte) (Byte.MAX_VALUE * step / FADE_STEPS);
      byte[] masterVolume = {(byte) 0xF0, 0x7F, 0x7F, 0x04, 0x01, 0, volume, (byte) 0xF7};
      receiver.send(new SysexMessage(masterVolume, masterVolume.length), -1);
      Thread.sleep(WATCH_MILLIS);
    }
    // The room rings on after the volume is down.
    for (MidiChannel channel : synthesizer.getChannels()) {
      channel.allSoundOff();
    }
    Thread.sleep(WATCH_MILLIS + TimeUnit.MICROSECONDS.toMillis(synthesizer.getLatency()));
  }

  /** Drops an input's time stamps, which are on its own clock and not on the synthesizer's. */
  private record AtOnce(Receiver next) implements Receiver {
    @Override
    public void send(MidiMessage message, long microseconds) {
      next.send(message, -1);
    }

    @Override
    public void close() {
      next.close();
    }
  }
}
