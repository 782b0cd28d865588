package dev.tonewood.cli.render;

import dev.tonewood.cli.Outcome;
import dev.tonewood.testkit.RecordingMixer;

/** Plays a piece to a mock sound card, and says what the card had been sent when the JVM ended. */
final class PlayUntilSignalled {
  private static final int STEP_FRAMES = 2400;
  private static final int STEP_MILLIS = 50;
  private static final int MOST_STEPS = 100;

  private PlayUntilSignalled() {}

  public static void main(String[] args) throws InterruptedException {
    RecordingMixer mixer = RecordingMixer.plugIn();
    Runtime.getRuntime().addShutdownHook(new Thread(() -> playOn(mixer)));
    new Thread(() -> Outcome.of("play", args[0], "--device", "recording")).start();
    mixer.record(STEP_FRAMES);
    System.out.println("playing");
  }

  private static void playOn(RecordingMixer mixer) {
    try {
      for (int step = 0; step < MOST_STEPS && !mixer.calls().contains("close"); step++) {
        Thread.sleep(STEP_MILLIS);
        mixer.allow(STEP_FRAMES);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    double[] left = mixer.left();
    System.out.println(mixer.calls() + " down to " + left[left.length - 1]);
  }
}
