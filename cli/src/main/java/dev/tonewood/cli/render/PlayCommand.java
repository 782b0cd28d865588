package dev.tonewood.cli.render;

import dev.tonewood.cli.console.Console;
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
import javax.sound.midi.MidiDevice;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Receiver;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.SourceDataLine;

/** {@code tonewood play}: a file or a keyboard, to a sound card. */
public final class PlayCommand implements TabledCommand {
  // A file needs no quick response, and a long buffer covers the preparing of a new instrument.
  private static final double FILE_BUFFER_SECONDS = 1;
  private static final int WRITES_A_BUFFER = 8;
  private static final long WATCH_MILLIS = 100;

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
            Option.INPUT, Option.DEVICE, Option.LIST, Option.INSTRUMENT, Option.MAP, Option.OTHERS),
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
    try (line;
        AudioInputStream audio = renderer.stream(midi);
        Progress progress = console.progress(midi.name())) {
      AudioFormat format = audio.getFormat();
      int frames = (int) (FILE_BUFFER_SECONDS * format.getFrameRate() / WRITES_A_BUFFER);
      byte[] bytes = new byte[frames * format.getFrameSize()];
      int length = audio.readNBytes(bytes, 0, bytes.length);
      line.open(format, WRITES_A_BUFFER * bytes.length);
      line.start();
      for (; length > 0; length = audio.readNBytes(bytes, 0, bytes.length)) {
        if (line.write(bytes, 0, length) < length) {
          throw new IOException("the audio output stopped");
        }
        progress.accept(line.getMicrosecondPosition() * 1e-6 / midi.seconds());
      }
      line.drain();
    } catch (LineUnavailableException | IllegalArgumentException e) {
      throw Devices.unavailable(e);
    }
    console.println(Console.printable(midi.name() + ": played"));
  }

  private void playInput(MidiDevice input, TonewoodSynthesizer synthesizer, SourceDataLine line)
      throws IOException {
    try (synthesizer;
        input) {
      synthesizer.open(line);
      input.getTransmitter().setReceiver(new AtOnce(synthesizer.getReceiver()));
      input.open();
      console.remark("Playing from " + Devices.name(input) + ". Ctrl-C stops.");
      while (input.isOpen()) {
        if (!synthesizer.isOpen()) {
          throw new IOException("the audio output stopped");
        }
        Thread.sleep(WATCH_MILLIS);
      }
    } catch (MidiUnavailableException e) {
      throw new IOException("cannot play from " + Devices.name(input) + ": " + e.getMessage(), e);
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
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
