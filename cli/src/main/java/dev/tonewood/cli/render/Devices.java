package dev.tonewood.cli.render;

import dev.tonewood.cli.console.Console;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Sequencer;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.Line;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.Mixer;
import javax.sound.sampled.SourceDataLine;
import org.jspecify.annotations.Nullable;

/** The machine's MIDI inputs and audio outputs, found by name or by number. */
final class Devices {
  private static final Line.Info PLAYBACK = new Line.Info(SourceDataLine.class);

  private Devices() {}

  static void list(Console console) {
    list("MIDI inputs (--input):", inputs().stream().map(Devices::name).toList(), console);
    list("Audio outputs (--device):", outputs().stream().map(Devices::name).toList(), console);
  }

  /** The first input, if none is named. */
  static MidiDevice input(@Nullable String wanted) throws IOException {
    List<MidiDevice> inputs = inputs();
    if (inputs.isEmpty()) {
      throw new IOException("this machine has no MIDI input; connect one, or name a file to play");
    }
    return wanted == null ? inputs.get(0) : choose(inputs, Devices::name, wanted, "MIDI input");
  }

  /** A line, not yet open, of the default output if none is named. */
  static SourceDataLine output(@Nullable String wanted) throws IOException {
    List<Mixer> outputs = outputs();
    if (outputs.isEmpty()) {
      throw new IOException("this machine has no audio output; 'tonewood render' writes a file");
    }
    try {
      return (SourceDataLine)
          (wanted == null
              ? AudioSystem.getLine(PLAYBACK)
              : choose(outputs, Devices::name, wanted, "audio output").getLine(PLAYBACK));
    } catch (LineUnavailableException | IllegalArgumentException e) {
      throw unavailable(e);
    }
  }

  static IOException unavailable(Exception cause) {
    return new IOException("cannot open the audio output: " + cause.getMessage(), cause);
  }

  static String name(MidiDevice device) {
    return device.getDeviceInfo().getName();
  }

  private static String name(Mixer mixer) {
    return mixer.getMixerInfo().getName();
  }

  private static List<MidiDevice> inputs() {
    List<MidiDevice> inputs = new ArrayList<>();
    for (MidiDevice.Info info : MidiSystem.getMidiDeviceInfo()) {
      try {
        MidiDevice device = MidiSystem.getMidiDevice(info);
        if (device.getMaxTransmitters() != 0 && !(device instanceof Sequencer)) {
          inputs.add(device);
        }
      } catch (MidiUnavailableException | IllegalArgumentException gone) {
        // It was unplugged after it was listed.
      }
    }
    return inputs;
  }

  private static List<Mixer> outputs() {
    return Arrays.stream(AudioSystem.getMixerInfo())
        .map(AudioSystem::getMixer)
        .filter(mixer -> mixer.isLineSupported(PLAYBACK))
        .toList();
  }

  private static void list(String heading, List<String> names, Console console) {
    console.println(heading);
    for (int i = 0; i < names.size(); i++) {
      console.println("  " + (i + 1) + "  " + Console.printable(names.get(i)));
    }
    if (names.isEmpty()) {
      console.println("  none");
    }
  }

  private static <T> T choose(List<T> devices, Function<T, String> name, String wanted, String kind)
      throws IOException {
    List<T> partial = new ArrayList<>();
    for (int i = 0; i < devices.size(); i++) {
      String full = name.apply(devices.get(i));
      if (full.equalsIgnoreCase(wanted) || wanted.equals(String.valueOf(i + 1))) {
        return devices.get(i);
      }
      if (full.toLowerCase(Locale.ROOT).contains(wanted.toLowerCase(Locale.ROOT))) {
        partial.add(devices.get(i));
      }
    }
    if (partial.size() != 1) {
      String count = partial.isEmpty() ? "no " : "more than one ";
      throw new IOException(count + kind + " matches '" + wanted + "'; see 'tonewood play --list'");
    }
    return partial.get(0);
  }
}
