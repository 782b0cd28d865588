package dev.tonewood.commuted.engine;

import dev.tonewood.commuted.Engine;
import dev.tonewood.commuted.Instrument;
import dev.tonewood.commuted.design.Strings;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Plays a throwaway engine for a moment, so that the JVM has compiled the whole path of a note
 * before a live engine's first one.
 */
final class Rehearsal {
  private static final int STEP_FRAMES = 100;
  private static final int STEPS_A_NOTE = 8;
  private static final int NOTES = 3000;
  private static final int KEYS = 12;

  /** Compiled code belongs to the JVM, so once for each kind of string is enough. */
  private static final Set<Strings.Model> REHEARSED = ConcurrentHashMap.newKeySet();

  private Rehearsal() {}

  static void run(Instrument instrument) {
    if (!REHEARSED.add(instrument.design().strings().model())) {
      return;
    }
    Engine engine = Engine.builder().instrument(instrument).offline(true).build();
    SplittableRandom random = new SplittableRandom(0);
    float[] left = new float[STEP_FRAMES];
    float[] right = new float[STEP_FRAMES];
    for (int note = 0; note < NOTES; note++) {
      int key = 40 + 5 * random.nextInt(KEYS);
      engine.noteOn(0, key, random.nextInt(1, 128), random.nextInt(STEP_FRAMES));
      engine.noteOff(0, key, random.nextInt(100 * STEP_FRAMES));
      // A branch that is first taken in performance would throw the compiled code away.
      switch (note % 250) {
        case 20 -> engine.controlChange(0, Controllers.SUSTAIN, 127);
        case 120 -> engine.controlChange(0, Controllers.SUSTAIN, 0);
        case 140 -> engine.pitchBend(0, random.nextInt(16_384));
        case 143 -> engine.pitchBend(0, 8192);
        case 200 -> engine.controlChange(0, Controllers.VOLUME, random.nextInt(60, 128));
        case 249 -> engine.controlChange(0, Controllers.ALL_SOUND_OFF, 0);
        default -> {}
      }
      for (int step = 0; step < STEPS_A_NOTE; step++) {
        engine.render(left, right, STEP_FRAMES);
      }
    }
  }
}
