package dev.tonewood.compare;

import dev.tonewood.body.Body;
import dev.tonewood.commuted.Engine;
import dev.tonewood.commuted.EngineBuilder;
import dev.tonewood.commuted.Instruments;
import dev.tonewood.dsp.signal.Signals;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The opening of the anonymous Spanish Romance, played by the whole engine on the nylon guitar. */
public final class Romance {
  /** The rate of the sound. */
  public static final int RATE_HZ = 44_100;

  /** One note a beat, three beats a bar. Each is followed by the open B and G strings. */
  private static final int[] MELODY = {71, 71, 71, 71, 69, 67, 67, 66, 64, 64, 67, 71, 76};

  private static final int[] ACCOMPANIMENT = {59, 55};
  private static final int BASS = 40;
  private static final int BEATS_A_BAR = 3;
  private static final int LOUD = 92;
  private static final int SOFT = 62;
  private static final int NOTE_FRAMES = (int) (0.16 * RATE_HZ);
  private static final int RING_FRAMES = RATE_HZ;

  private Romance() {}

  /**
   * The piece in mono and dry, through a body as {@code --body} plays it; null is the guitar's own.
   */
  public static double[] play(@Nullable Body body) {
    EngineBuilder builder =
        Engine.builder()
            .sampleRate(RATE_HZ)
            .instrument(Instruments.nylonGuitar())
            .room(0)
            .offline(true);
    Engine engine = (body == null ? builder : builder.body(body)).build();
    int frame = 0;
    for (int beat = 0; beat < MELODY.length; beat++) {
      if (beat > 0) {
        engine.noteOff(0, MELODY[beat - 1], frame);
      }
      if (beat % BEATS_A_BAR == 0) {
        engine.noteOn(0, BASS, LOUD, frame);
      }
      engine.noteOn(0, MELODY[beat], LOUD, frame);
      for (int key : ACCOMPANIMENT) {
        frame += NOTE_FRAMES;
        engine.noteOn(0, key, SOFT, frame);
      }
      frame += NOTE_FRAMES;
    }
    float[] left = new float[frame + RING_FRAMES];
    float[] right = new float[left.length];
    engine.render(left, right, left.length);
    double[] sound =
        IntStream.range(0, left.length).mapToDouble(n -> (left[n] + right[n]) / 2).toArray();
    return Signals.fadedOut(sound, RING_FRAMES / 2);
  }
}
