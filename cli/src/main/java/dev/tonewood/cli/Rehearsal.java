package dev.tonewood.cli;

import dev.tonewood.cli.console.Console;
import java.io.OutputStream;

/** Runs the usual commands once, so that the launcher can archive the classes that they load. */
final class Rehearsal {
  /** The launcher sets it to a MIDI file, and starts the jar in a scratch folder. */
  static final String PIECE_PROPERTY = "tonewood.rehearse";

  private Rehearsal() {}

  static void run(String piece) {
    Console quiet =
        new Console(OutputStream.nullOutputStream(), OutputStream.nullOutputStream(), true);
    Main.run(quiet, "render", "--help");
    Main.run(quiet, "note", "C2", "-o", "a.wav", "--tail", "0", "--format", "f32", "--json");
    Main.run(quiet, "note", "E2", "-o", "a.wav", "--instrument", "mandolin", "--dry");
    Main.run(quiet, "render", piece, "-o", "a.wav", "--threads", "2");
    Main.run(quiet, "render", piece, ".", "-o", ".", "--max-seconds", "0");
  }
}
