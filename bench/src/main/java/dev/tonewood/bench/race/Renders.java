package dev.tonewood.bench.race;

import dev.tonewood.bench.race.Processes.Cost;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MidiEvent;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Sequence;
import javax.sound.midi.Track;

/** Whole processes, from the command to the file. */
final class Renders {
  private static final String FLUIDSYNTH =
      "fluidsynth -ni -q -R0 -C0 -o synth.dynamic-sample-loading=1 -r 48000";
  private static final String FONT = "/usr/share/sounds/sf2/FluidR3_GM.sf2";
  private static final String JAVA = "java -cp bench/target/classes ";
  private static final String JDK = JAVA + JdkSynthesizer.class.getName();
  private static final String MUSIC = "../shared/data/music";
  private static final String ISLAMEY = MUSIC + "/piano-balakirev-islamey.mid";
  private static final int ROUNDS = 5;

  private final Processes processes;
  private final Path scratch;

  Renders(Path scratch) {
    this.scratch = scratch;
    processes = new Processes(scratch);
  }

  void run() throws IOException, InterruptedException, InvalidMidiDataException {
    Table.start("Whole process", "Tonewood", "Peer", "Times as fast");
    piece("piano-balakirev-islamey", true);
    piece("guitar-tarrega-recuerdos", true);
    piece("piano-chopin-op38-halfpedal", false);
    String pairs =
        "sh -c 'ls "
            + MUSIC
            + " | xargs -P2 -I@ "
            + FLUIDSYNTH
            + " -F \"$OUT/@.wav\" "
            + FONT
            + " "
            + MUSIC
            + "/@'";
    List<Cost> all =
        processes.inTurn(3, "./tonewood render --dry " + MUSIC + " -o \"$OUT\"", pairs);
    Table.race(
        "All 16 pieces",
        all.get(0).seconds(),
        "FluidSynth, two at a time",
        all.get(1).seconds(),
        "s");

    List<Cost> note =
        processes.inTurn(
            21, "./tonewood note C4 -o \"$OUT/note.wav\"", JAVA + EmptyJvm.class.getName());
    Table.race("One note", note.get(0).seconds(), "An empty JVM", note.get(1).seconds(), "s");

    Table.start("Length", "Time", "Resident memory");
    List<Cost> lengths = processes.inTurn(3, ours(ISLAMEY), ours(tenTimes(ISLAMEY)));
    for (int i = 0; i < 2; i++) {
      Table.row(
          i == 0 ? "Islamey" : "Islamey ten times over",
          Table.number(lengths.get(i).seconds()) + " s",
          Table.number(lengths.get(i).megabytes()) + " MB");
    }
  }

  private void piece(String name, boolean withJdk) throws IOException, InterruptedException {
    String file = MUSIC + "/" + name + ".mid";
    String fluidSynth = FLUIDSYNTH + " -F \"$OUT/out.wav\" " + FONT + " " + file;
    String jdk = withJdk ? JDK + " " + file + " \"$OUT/out.wav\"" : "true";
    List<Cost> costs = processes.inTurn(ROUNDS, ours(file), fluidSynth, jdk);
    Table.race(name, costs.get(0).seconds(), "FluidSynth", costs.get(1).seconds(), "s");
    if (withJdk) {
      Table.race(name, costs.get(0).seconds(), "The JDK", costs.get(2).seconds(), "s");
    }
  }

  private static String ours(String file) {
    return "./tonewood render --dry '" + file + "' -o \"$OUT/out.wav\"";
  }

  private String tenTimes(String file) throws IOException, InvalidMidiDataException {
    Sequence once = MidiSystem.getSequence(Path.of(file).toFile());
    Sequence repeated = new Sequence(once.getDivisionType(), once.getResolution());
    for (Track from : once.getTracks()) {
      Track to = repeated.createTrack();
      for (int time = 0; time < 10; time++) {
        // The last event is End of Track.
        for (int i = 0; i < from.size() - 1; i++) {
          long tick = time * once.getTickLength() + from.get(i).getTick();
          to.add(new MidiEvent(from.get(i).getMessage(), tick));
        }
      }
    }
    Path longer = scratch.resolve("ten-times.mid");
    MidiSystem.write(repeated, 1, longer.toFile());
    return longer.toString();
  }
}
