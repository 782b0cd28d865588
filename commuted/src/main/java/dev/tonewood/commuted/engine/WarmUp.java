package dev.tonewood.commuted.engine;

import dev.tonewood.body.Structure;
import dev.tonewood.commuted.design.InstrumentDesign;
import dev.tonewood.commuted.design.Strings;
import dev.tonewood.commuted.mix.Knobs;
import dev.tonewood.commuted.mix.MixSettings;
import dev.tonewood.dsp.signal.Cents;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Plays a throwaway engine for a moment, so that the JVM has loaded the whole path of a note, and
 * begun to compile it, before a live engine's first one.
 */
final class WarmUp {
  private static final double RATE_HZ = 48_000;
  private static final int STEP_FRAMES = 100;
  private static final int STEPS_A_ROUND = 4;

  /** Every kind of message comes once in a phrase. */
  private static final int ROUNDS_A_PHRASE = 50;

  /** Enough of a piano's bass to crowd it, and some of every other register. */
  private static final int[] PIANO_KEYS = {21, 23, 24, 26, 28, 29, 31, 33, 35, 36, 50, 65, 80, 95};

  private static final int[] PLUCKED_KEYS = {40, 51, 62, 73, 84};

  /** A pianist may strike dozens of keys within one block, so that path needs C2's code. */
  private static final int PIANO_PHRASES = 14;

  private static final int PIANO_NOTES_A_ROUND = 12;

  /** Compiled code belongs to the JVM, so once for each kind of string is enough. */
  private static final Set<Strings.Model> WARM = ConcurrentHashMap.newKeySet();

  private WarmUp() {}

  /** True only for the first design of its kind. */
  static boolean isDue(InstrumentDesign design) {
    return WARM.add(design.strings().model());
  }

  static void run(InstrumentDesign design, EngineSettings live) {
    MixSettings mix =
        new MixSettings(RATE_HZ, Cents::keyHz, null, 0, Structure.SERIES, true, false);
    Timeline engine =
        new Timeline(
            new EngineSettings(
                mix, live.patches(), design, Map.of(), 0, false, 0, live.velocityCurve()),
            new Knobs());
    SplittableRandom random = new SplittableRandom(0);
    float[] left = new float[STEP_FRAMES];
    float[] right = new float[STEP_FRAMES];
    boolean modal = design.strings().model() == Strings.Model.MODAL;
    int[] keys = modal ? PIANO_KEYS : PLUCKED_KEYS;
    for (int round = 0; round < (modal ? PIANO_PHRASES : 1) * ROUNDS_A_PHRASE; round++) {
      for (int note = 0; note < (modal ? PIANO_NOTES_A_ROUND : 1); note++) {
        int key = keys[random.nextInt(keys.length)];
        send(engine, Message.NOTE_ON, key, random.nextInt(1, 128), random.nextInt(2) * 37);
        int heldFrames = random.nextInt(2) * random.nextInt(100) * STEP_FRAMES;
        send(engine, random.nextBoolean() ? Message.NOTE_ON : Message.NOTE_OFF, key, 0, heldFrames);
      }
      // A branch that is first taken in performance would throw the compiled code away.
      switch (round % ROUNDS_A_PHRASE) {
        case 4 -> control(engine, Controllers.SUSTAIN, 127);
        case 24 -> control(engine, Controllers.SUSTAIN, 0);
        case 28 -> send(engine, Message.PITCH_BEND, 0, random.nextInt(128), 0);
        case 30 -> send(engine, Message.PITCH_BEND, 0, 64, 0);
        case 40 -> control(engine, Controllers.VOLUME, random.nextInt(60, 128));
        case 49 -> control(engine, Controllers.ALL_SOUND_OFF, 0);
        default -> {}
      }
      for (int step = 0; step < STEPS_A_ROUND; step++) {
        engine.render(left, right, 0, STEP_FRAMES);
      }
    }
  }

  private static void control(Timeline engine, int controller, int value) {
    send(engine, Message.CONTROL_CHANGE, controller, value, 0);
  }

  private static void send(Timeline engine, int status, int first, int second, int frameOffset) {
    engine.post(frameOffset, Message.of(status, first, second), null);
  }
}
