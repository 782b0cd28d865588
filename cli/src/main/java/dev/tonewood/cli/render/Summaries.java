package dev.tonewood.cli.render;

import dev.tonewood.commuted.render.RenderSummary;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A render's outcome, as a line and as an object for {@code --json}. */
final class Summaries {
  private static final double LEAST_LIMITING_DB = 0.05;

  private Summaries() {}

  static String line(Job job, RenderSummary summary, double elapsedSeconds) {
    StringBuilder line = new StringBuilder(job.toStream() ? "standard output" : "" + job.output());
    line.append(": ").append(rounded(summary.seconds(), 10)).append(" s, ");
    line.append(count(summary.notes(), "note"));
    if (!summary.instruments().isEmpty()) {
      line.append(" on ").append(listed(summary.instruments()));
    }
    if (Double.isFinite(summary.peakDb())) {
      line.append(", peak ").append(rounded(summary.peakDb(), 10)).append(" dBFS");
    } else {
      line.append(", silent");
    }
    double loudnessLufs = summary.loudnessLufs().orElse(Double.NaN);
    if (Double.isFinite(loudnessLufs)) {
      line.append(", ").append(rounded(loudnessLufs, 10)).append(" LUFS");
    }
    if (summary.limitedDb() >= LEAST_LIMITING_DB) {
      line.append(", limited by ").append(rounded(summary.limitedDb(), 10)).append(" dB");
    }
    if (!summary.stems().isEmpty()) {
      line.append(", ").append(count(summary.stems().size(), "stem"));
    }
    line.append(", made in ").append(rounded(elapsedSeconds, 100)).append(" s");
    for (String substitution : summary.substitutions()) {
      line.append("; ").append(substitution);
    }
    return line.toString();
  }

  static Map<String, Object> start(String input, Job job, String status) {
    Map<String, Object> object = new LinkedHashMap<>();
    object.put("input", input);
    object.put("output", job.output().toString());
    object.put("status", status);
    return object;
  }

  static void describe(RenderSummary summary, double elapsedSeconds, Map<String, Object> object) {
    object.put("sampleRate", summary.sampleRateHz());
    object.put("frames", summary.frames());
    object.put("seconds", summary.seconds());
    object.put("notes", summary.notes());
    object.put("instruments", summary.instruments());
    object.put("substitutions", summary.substitutions());
    object.put("peakDb", rounded(summary.peakDb(), 100));
    object.put("limitedDb", rounded(summary.limitedDb(), 100));
    if (summary.loudnessLufs().isPresent()) {
      object.put("loudnessLufs", rounded(summary.loudnessLufs().getAsDouble(), 100));
    }
    object.put("stems", summary.stems());
    object.put("renderSeconds", rounded(elapsedSeconds, 1000));
  }

  static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  private static String listed(List<String> names) {
    int last = names.size() - 1;
    return (last == 0 ? "" : String.join(", ", names.subList(0, last)) + " and ") + names.get(last);
  }

  // String.format would load a tenth of a short render's time in classes.
  private static double rounded(double value, int parts) {
    return Math.rint(value * parts) / parts + 0.0;
  }
}
