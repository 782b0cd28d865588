package dev.tonewood.commuted.render;

import dev.tonewood.commuted.Instrument;
import dev.tonewood.commuted.design.InstrumentDesign;
import dev.tonewood.dsp.BadInputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the tracks that a user has given instruments of their own. */
final class TrackMap {
  private static final int MOST_NAMED = 20;
  private static final int MOST_DIGITS = 5;

  private TrackMap() {}

  /** From names and numbers, of which the later wins, to tracks counted from 0. */
  static Map<Integer, InstrumentDesign> resolve(
      List<Map.Entry<String, Instrument>> wanted, MidiFile midi) throws BadInputException {
    Map<Integer, InstrumentDesign> byTrack = new HashMap<>();
    for (Map.Entry<String, Instrument> entry : wanted) {
      List<Integer> tracks = find(entry.getKey().strip(), midi.trackNames());
      if (tracks.isEmpty()) {
        throw new BadInputException(
            midi.name(),
            "has no track \"" + entry.getKey() + "\"; its tracks are " + listed(midi.trackNames()));
      }
      for (int track : tracks) {
        byTrack.put(track, entry.getValue().design());
      }
    }
    return byTrack;
  }

  private static List<Integer> find(String wanted, List<String> names) {
    int number = wanted.matches("[0-9]{1," + MOST_DIGITS + "}") ? Integer.parseInt(wanted) : 0;
    if (number >= 1 && number <= names.size()) {
      return List.of(number - 1);
    }
    List<Integer> exact = new ArrayList<>();
    List<Integer> loose = new ArrayList<>();
    for (int track = 0; track < names.size() && !wanted.isEmpty(); track++) {
      String name = names.get(track);
      // LilyPond names a track "staff:voice".
      String staff = name.substring(0, name.contains(":") ? name.indexOf(':') : name.length());
      if (name.equals(wanted)) {
        exact.add(track);
      } else if (name.equalsIgnoreCase(wanted) || staff.equalsIgnoreCase(wanted)) {
        loose.add(track);
      }
    }
    return exact.isEmpty() ? loose : exact;
  }

  private static String listed(List<String> names) {
    List<String> listed = new ArrayList<>();
    for (int track = 0; track < Math.min(MOST_NAMED, names.size()); track++) {
      listed.add((track + 1) + (names.get(track).isEmpty() ? "" : " \"" + names.get(track) + "\""));
    }
    return String.join(", ", listed)
        + (names.size() > MOST_NAMED ? " and so on to " + names.size() : "");
  }
}
