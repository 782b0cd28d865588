package dev.tonewood.commuted.midi;

import java.util.ArrayList;
import java.util.List;

/** Numbers the devices that a file names (RP-019), as ports in order of appearance. */
final class PortNames {
  /** A port's number is a data byte. */
  static final int PORTS = 128;

  private final List<String> names = new ArrayList<>();

  /** Once the file has been read through, this changes nothing, so threads can share it. */
  int portOf(String device) {
    if (!names.contains(device) && names.size() < PORTS) {
      names.add(device);
    }
    return Math.max(0, names.indexOf(device));
  }
}
