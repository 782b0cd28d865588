package dev.tonewood.commuted.pluck;

import dev.tonewood.commuted.play.Keys;
import dev.tonewood.commuted.play.Performer;
import dev.tonewood.commuted.play.Stringing;
import dev.tonewood.commuted.play.Voicing;
import dev.tonewood.string.loop.Workspace;

/**
 * A plucked instrument's strings within one engine: their designs, and the voices that play them.
 */
public final class PluckedStringing implements Stringing {
  private final Voicing voicing;
  private final boolean reference;
  private final Neck neck;
  private final Courses courses;
  private final Bench bench = new Bench();
  private final VoicePool pool;

  /**
   * Designs nothing yet.
   *
   * @param reference whether to run the loops by their plain definition, slowly
   */
  public PluckedStringing(Voicing voicing, boolean reference) {
    this.voicing = voicing;
    this.reference = reference;
    int[] pitches = new int[Voicing.KEYS];
    for (int key = 0; key < pitches.length; key++) {
      pitches[key] = voicing.pitchKey(key);
    }
    neck = new Neck(voicing.design().strings().fretted(), pitches);
    courses = new Courses(voicing, neck);
    pool = new VoicePool(voicing, courses, bench, reference);
  }

  @Override
  public Performer newPerformer(Keys keys, int channel) {
    Fingering fingering = new Fingering(neck, keys, voicing.sampleRateHz());
    return new PluckedPerformer(voicing, keys, fingering, new Hand(channel), courses, pool);
  }

  @Override
  public void prepare() {
    voicing.prepare();
    courses.prepare();
    for (int key = 0; key < Voicing.KEYS; key++) {
      if (voicing.isPlayable(key)) {
        pool.prepare(courses.of(key, Neck.NO_STRING));
      }
    }
    if (!reference) {
      Workspace.warmUp();
    }
  }
}
