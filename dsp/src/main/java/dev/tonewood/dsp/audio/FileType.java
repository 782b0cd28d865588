package dev.tonewood.dsp.audio;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/** The kinds of audio file that are written. */
public enum FileType {
  /** RIFF WAVE, or RF64 past 4 GiB. */
  WAV,
  /** FLAC, which holds the same integer samples in less room. */
  FLAC,
  /** MPEG layer III, through the user's {@code ffmpeg}. */
  MP3,
  /** Ogg Vorbis, through {@code ffmpeg}. */
  OGG,
  /** Ogg Opus, through {@code ffmpeg}. */
  OPUS;

  /** The type that a file's name ends in, in any case. */
  public static Optional<FileType> of(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    for (FileType type : values()) {
      if (name.endsWith(type.ending())) {
        return Optional.of(type);
      }
    }
    return Optional.empty();
  }

  /** The end of a name, such as {@code .wav}. */
  public String ending() {
    return "." + name().toLowerCase(Locale.ROOT);
  }
}
