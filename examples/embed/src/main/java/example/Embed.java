package example;

import dev.tonewood.commuted.Engine;
import dev.tonewood.commuted.Instrument;
import dev.tonewood.commuted.Instruments;
import dev.tonewood.commuted.render.MidiFile;
import dev.tonewood.commuted.render.RenderSummary;
import dev.tonewood.commuted.render.Renderer;
import dev.tonewood.dsp.audio.SampleFormat;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.MidiEvent;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Sequence;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Synthesizer;
import javax.sound.midi.Track;

/** Three ways to use Tonewood from a program. It fails if any of them gives no sound or device. */
public final class Embed {
  private static final int RATE_HZ = 48_000;
  private static final int[] E_MAJOR = {40, 47, 52, 56, 59, 64};
  private static final double AUDIBLE_DBFS = -50;

  private Embed() {}

  /** The one argument, if there is one, names the WAV file to write. */
  public static void main(String[] args) throws Exception {
    pullBlocks();
    renderSequence(Path.of(args.length > 0 ? args[0] : "embed.wav"));
    findSynthesizer();
  }

  /** As an audio callback would: send events with frame offsets, and pull blocks. */
  private static void pullBlocks() {
    Instrument mellow = Instruments.nylonGuitar().with("touch.position", 0.3);
    Engine engine = Engine.builder().sampleRate(RATE_HZ).instrument(mellow).build();
    engine.setDecay(0, 1.5);
    for (int i = 0; i < E_MAJOR.length; i++) {
      engine.noteOnString(0, E_MAJOR.length - i, E_MAJOR[i], 90, i * RATE_HZ / 40);
    }
    engine.noteOnHz(0, 412.0, 70, RATE_HZ);
    float[] left = new float[256];
    float[] right = new float[256];
    double peak = 0;
    while (engine.framesRendered() < 2 * RATE_HZ) {
      engine.render(left, right, left.length);
      for (float sample : left) {
        peak = Math.max(peak, Math.abs(sample));
      }
    }
    report("A strum, pulled in blocks", 20 * Math.log10(peak));
  }

  private static void renderSequence(Path file) throws InvalidMidiDataException, IOException {
    Sequence sequence = new Sequence(Sequence.PPQ, 4);
    Track track = sequence.createTrack();
    for (int i = 0; i < E_MAJOR.length; i++) {
      track.add(new MidiEvent(new ShortMessage(ShortMessage.NOTE_ON, 0, E_MAJOR[i], 80), i));
      track.add(new MidiEvent(new ShortMessage(ShortMessage.NOTE_OFF, 0, E_MAJOR[i], 0), 16));
    }
    Renderer renderer = Renderer.builder(Engine.builder()).format(SampleFormat.S24).build();
    RenderSummary summary = renderer.render(MidiFile.of(sequence), file);
    report("A sequence, rendered to " + file, summary.peakDb());
  }

  private static void findSynthesizer() throws MidiUnavailableException {
    MidiDevice.Info info =
        Arrays.stream(MidiSystem.getMidiDeviceInfo())
            .filter(candidate -> candidate.getName().equals("Tonewood"))
            .findFirst()
            .orElseThrow();
    Synthesizer synthesizer = (Synthesizer) MidiSystem.getMidiDevice(info);
    System.out.printf(
        "Java Sound lists %s, with %d programs; its default is still %s%n",
        info,
        synthesizer.getAvailableInstruments().length,
        MidiSystem.getSynthesizer().getDeviceInfo());
  }

  private static void report(String what, double peakDb) {
    System.out.printf("%s: peak %.1f dBFS%n", what, peakDb);
    if (!(peakDb > AUDIBLE_DBFS)) {
      throw new IllegalStateException("no sound");
    }
  }
}
