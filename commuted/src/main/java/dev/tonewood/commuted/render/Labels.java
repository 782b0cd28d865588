package dev.tonewood.commuted.render;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** The notes of a render as CSV (RFC 4180), with channels and tracks counted from 1. */
final class Labels {
  private static final String HEADER =
      "start,end,key,velocity,instrument,string,fret,release,frequency,technique,slurred,channel,track\n";
  // A microsecond is under a frame at any rate.
  private static final int TIME_DECIMALS = 6;
  private static final int FREQUENCY_DECIMALS = 3;

  private Labels() {}

  static byte[] toCsv(List<PlayedNote> notes) {
    StringBuilder csv = new StringBuilder(HEADER);
    for (PlayedNote note : notes) {
      boolean fretted = note.string() > 0;
      List<String> fields =
          List.of(
              decimal(note.startSeconds(), TIME_DECIMALS),
              decimal(note.endSeconds(), TIME_DECIMALS),
              String.valueOf(note.key()),
              String.valueOf(note.velocity()),
              quoted(note.instrument()),
              fretted ? String.valueOf(note.string()) : "",
              fretted ? String.valueOf(note.fret()) : "",
              decimal(note.releaseSeconds(), TIME_DECIMALS),
              decimal(note.frequencyHz(), FREQUENCY_DECIMALS),
              note.technique(),
              note.slurred() ? "1" : "0",
              String.valueOf(note.channel() + 1),
              String.valueOf(note.track() + 1));
      csv.append(String.join(",", fields)).append('\n');
    }
    return csv.toString().getBytes(StandardCharsets.UTF_8);
  }

  private static String decimal(double value, int places) {
    return BigDecimal.valueOf(Math.round(value * Math.pow(10, places)), places).toPlainString();
  }

  private static String quoted(String text) {
    boolean plain = text.chars().noneMatch(c -> c == ',' || c == '"' || c < ' ');
    return plain ? text : '"' + text.replace("\"", "\"\"") + '"';
  }
}
