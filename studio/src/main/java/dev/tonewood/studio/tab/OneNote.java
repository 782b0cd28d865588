package dev.tonewood.studio.tab;

import dev.tonewood.commuted.Engine;
import dev.tonewood.commuted.EngineBuilder;
import dev.tonewood.studio.sheet.NoteSheet;
import dev.tonewood.studio.sound.ShapeKnob;
import dev.tonewood.studio.sound.Sound;
import java.util.Map;
import java.util.stream.IntStream;

/** Plays the knobs' reference note, to plot what they have done to it. */
final class OneNote {
  private static final int VELOCITY = 88;

  /** Longer than is shown, since a decay curve plunges where its signal ends. */
  private static final int FRAMES = 2 * NoteSheet.SHOWN_SECONDS * Sound.RATE_HZ;

  private OneNote() {}

  static Map<String, NoteSheet> plots(Sound sound) {
    int key = ShapeKnob.referenceKey(sound.original().design());
    double[] original = play(sound.engine().instrument(sound.original()), key);
    double[] shaped =
        sound.instrument().equals(sound.original()) ? original : play(sound.engine(), key);
    return NoteSheet.pair(key, "original", original, "shaped", shaped);
  }

  private static double[] play(EngineBuilder builder, int key) {
    Engine engine = builder.offline(true).build();
    float[] left = new float[FRAMES];
    float[] right = new float[FRAMES];
    engine.noteOn(0, key, VELOCITY);
    engine.render(left, right, FRAMES);
    return IntStream.range(0, FRAMES).mapToDouble(n -> left[n] + right[n]).toArray();
  }
}
