package dev.tonewood.commuted.pluck;

import dev.tonewood.commuted.play.Voicing;
import dev.tonewood.string.StringDesign;
import org.jspecify.annotations.Nullable;

/** An instrument's designs for each key on each string, made when they are first needed. */
final class Courses {
  private final Voicing voicing;
  private final Neck neck;

  /** By key, then by string. The first place is for the key's own string. */
  private final @Nullable Course[][] courses;

  /** Each key's period, or zero until it is known. */
  private final double[] periods = new double[Voicing.KEYS];

  Courses(Voicing voicing, Neck neck) {
    this.voicing = voicing;
    this.neck = neck;
    courses = new Course[Voicing.KEYS][neck.strings() + 1];
  }

  /** A harmonic rings as its key does in the lowest position, whichever string it is on. */
  Course of(FingeredNote note) {
    return of(note.on.key, note.stoppedKey == note.on.key ? note.string : Neck.NO_STRING);
  }

  /** A playable key on a string, or in its lowest position for {@link Neck#NO_STRING}. */
  Course of(int key, int string) {
    int home = neck.lowestPosition(key);
    int place = string == home ? 0 : string + 1;
    Course course = courses[key][place];
    if (course == null) {
      StringDesign design = voicing.string(key);
      if (place > 0) {
        design = Gauges.moved(design, neck.string(home), neck.string(string));
      }
      Polarisations planes =
          place > 0
              ? of(key, home).planes()
              : new Polarisations(voicing, key, design.frequencyHz());
      int fret = home == Neck.NO_STRING ? 0 : neck.fret(place > 0 ? string : home, key);
      course = new Course(design, planes, Pickup.of(voicing, key, design, fret), voicing, key);
      courses[key][place] = course;
    }
    return course;
  }

  /** The design whose pitch is nearest to a period. Some key must be playable. */
  Course nearest(double periodFrames) {
    int best = 0;
    double bestRatio = Double.POSITIVE_INFINITY;
    for (int key = 0; key < Voicing.KEYS; key++) {
      if (voicing.isPlayable(key)) {
        double ratio = Math.max(period(key) / periodFrames, periodFrames / period(key));
        if (ratio < bestRatio) {
          best = key;
          bestRatio = ratio;
        }
      }
    }
    return of(best, Neck.NO_STRING);
  }

  /** Designs every key in every place where it can be played. */
  void prepare() {
    for (int key = 0; key < Voicing.KEYS; key++) {
      if (voicing.isPlayable(key)) {
        period(key);
        for (int string = Neck.NO_STRING; string < neck.strings(); string++) {
          if (string == Neck.NO_STRING || neck.reaches(string, key)) {
            of(key, string);
          }
        }
      }
    }
  }

  private double period(int key) {
    if (periods[key] == 0) {
      periods[key] = voicing.sampleRateHz() / voicing.string(key).frequencyHz();
    }
    return periods[key];
  }
}
