package dev.tonewood.bench.race;

import java.io.File;
import java.io.IOException;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;

/** Renders a MIDI file with the JDK's own synthesizer. */
public final class JdkSynthesizer {
  private JdkSynthesizer() {}

  /** Takes the MIDI file and the WAV file. */
  public static void main(String[] args) throws IOException, UnsupportedAudioFileException {
    try (AudioInputStream audio = AudioSystem.getAudioInputStream(new File(args[0]))) {
      AudioSystem.write(audio, AudioFileFormat.Type.WAVE, new File(args[1]));
    }
  }
}
