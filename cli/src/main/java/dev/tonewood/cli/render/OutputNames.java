package dev.tonewood.cli.render;

import dev.tonewood.dsp.audio.FileType;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/**
 * The names that a batch has reserved, before anything is rendered. With stems, a piece's name
 * reserves every name that one of its stems could have.
 */
final class OutputNames {
  private final FileType type;
  private final boolean stems;
  private final Set<String> mixes = new HashSet<>();
  // Names that cannot be a mix's, since one of their stems would be another mix.
  private final Set<String> barred = new HashSet<>();

  OutputNames(FileType type, boolean stems) {
    this.type = type;
    this.stems = stems;
  }

  /** The mix that a file would be a stem of, both without their endings; or else the same name. */
  static String mixOf(String name) {
    return name.replaceFirst("-(ch|track)\\d\\d+$", "");
  }

  /** A path without its ending, and without regard to case, as on Windows and macOS. */
  static String key(Path file) {
    String path = file.toAbsolutePath().normalize().toString().toLowerCase(Locale.ROOT);
    int ending = Plan.ending(file).length();
    return ending == 0 ? path : path.substring(0, path.length() - ending - 1);
  }

  String ending() {
    return type.ending();
  }

  boolean hasStems() {
    return stems;
  }

  /** Reserves a mix's name, unless it or a stem could be another piece's file. */
  boolean claim(Path mix) {
    String name = key(mix);
    String owner = stems ? mixOf(name) : name;
    if (mixes.contains(name) || mixes.contains(owner) || barred.contains(name)) {
      return false;
    }
    mixes.add(name);
    barred.add(owner);
    return true;
  }
}
