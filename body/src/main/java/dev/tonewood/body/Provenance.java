package dev.tonewood.body;

import java.util.List;

/** Where a factored body came from and how well it came out. See {@link FactoredBody}. */
record Provenance(
    int channel,
    int onset,
    double errorDb,
    int plainFrames,
    double trustedHz,
    List<String> warnings,
    List<String> notes) {
  Provenance {
    warnings = List.copyOf(warnings);
    notes = List.copyOf(notes);
  }
}
