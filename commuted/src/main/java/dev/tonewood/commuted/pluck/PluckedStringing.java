package dev.tonewood.commuted.pluck;

import dev.tonewood.commuted.design.Strings;
import dev.tonewood.commuted.electric.AmplifiedPerformer;
import dev.tonewood.commuted.play.Keys;
import dev.tonewood.commuted.play.Performer;
import dev.tonewood.commuted.play.Stringing;
import dev.tonewood.commuted.play.Voicing;

/**
 * A plucked instrument's strings within one engine: their designs, and the voices that play them.
 */
public final class PluckedStringing implements Stringing {
  private final Voicing voicing;
  private final Neck neck;
  private final Courses courses;
  private final VoicePool pool;

  /** As the other constructor, with loops of its own. */
  public PluckedStringing(Voicing voicing, boolean reference) {
    this(voicing, new LoopPool(voicing.sampleRateHz(), reference));
  }

  /** Designs nothing yet. Instruments that play on one thread may share their loops. */
  public PluckedStringing(Voicing voicing, LoopPool loops) {
    this.voicing = voicing;
    int[] pitches = new int[Voicing.KEYS];
    for (int key = 0; key < pitches.length; key++) {
      pitches[key] = voicing.pitchKey(key);
    }
    neck = new Neck(voicing.design().strings().fretted(), pitches);
    courses = new Courses(voicing, neck);
    pool = new VoicePool(voicing, courses, loops);
  }

  @Override
  public Performer newPerformer(Keys keys, int channel) {
    Performer strings = new PluckedPerformer(voicing, keys, channel, neck, courses, pool);
    boolean electric = voicing.design().get(Strings.PICKUP_POSITION) > 0;
    return electric ? new AmplifiedPerformer(strings, keys, voicing.sampleRateHz()) : strings;
  }

  @Override
  public void prepare() {
    voicing.prepare();
    courses.prepare();
    for (int key = 0; key < Voicing.KEYS; key++) {
      if (voicing.isPlayable(key)) {
        pool.prepare(courses.of(key, Neck.NO_STRING));
        return;
      }
    }
  }
}
