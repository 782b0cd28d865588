package dev.tonewood.commuted.midi;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What was wrong with a file. Each kind of fault is told once, where it first occurs. */
final class Damage {
  private final Map<String, String> firstOfKind = new LinkedHashMap<>();

  void note(String fault) {
    firstOfKind.putIfAbsent(fault, fault);
  }

  void note(String fault, int byteOffset) {
    if (!firstOfKind.containsKey(fault)) {
      firstOfKind.put(fault, "at byte " + byteOffset + ", " + fault);
    }
  }

  List<String> warnings() {
    return List.copyOf(firstOfKind.values());
  }
}
