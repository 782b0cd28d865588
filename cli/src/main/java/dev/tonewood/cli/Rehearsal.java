package dev.tonewood.cli;

import dev.tonewood.cli.console.Console;
import java.io.OutputStream;

/**
 * Runs the usual commands once, so that the launcher can archive the classes that they load. The
 * arguments are a MIDI file and a scratch folder.
 */
public final class Rehearsal {
  private Rehearsal() {}

  /** Exits with the code of the last command. */
  public static void main(String[] args) {
    String piece = args[0];
    String folder = args[1] + "/";
    String note = folder + "note.wav";
    Console quiet =
        new Console(OutputStream.nullOutputStream(), OutputStream.nullOutputStream(), true);
    Main.run(quiet, "render", "--help");
    Main.run(quiet, "note", "C2", "-o", note, "--tail", "0", "--format", "f32", "--json");
    Main.run(quiet, "render", piece, folder, "-o", folder, "--rate", "44100");
    Main.main(new String[] {"note", "E2", "-o", note, "--instrument", "mandolin", "--dry"});
  }
}
