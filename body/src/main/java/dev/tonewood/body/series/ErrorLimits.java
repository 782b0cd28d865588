package dev.tonewood.body.series;

import dev.tonewood.body.band.OctaveLimits;
import dev.tonewood.body.fit.Energy;
import dev.tonewood.body.fit.FitTarget;
import dev.tonewood.body.fit.Pole;
import dev.tonewood.body.fit.Shortest;
import java.util.List;
import java.util.function.IntPredicate;

/** All that a model must reach, and the shortest tables that reach it. */
public record ErrorLimits(FitTarget target, OctaveLimits octaves) {
  /** Long enough to keep the click of a low mode out of the octaves from 1 kHz up. */
  private static final double FADE_SECONDS = 0.003;

  /** Where the treble is strong a brief fade will do, and keeps more of the response. */
  private static final double BRIEF_FADE_SECONDS = 0.0005;

  private static final int SCANNED_LENGTHS = 12;

  /** A length is found to within this share of itself. */
  private static final double SLACK = 0.004;

  /** The shortest head after which the poles can play the rest. No table can be shorter. */
  public TableLength head(List<Pole> poles) {
    int least = target.headFrames(poles);
    TableLength sudden = new TableLength(least, 0);
    if (octaves.octaves().isEmpty() || admit(sudden.model(target, poles))) {
      return sudden;
    }
    TableLength enough = from(least, frames(FADE_SECONDS), poles);
    // An octave's miss rises and falls as the length grows, so bisection can pass a shorter table.
    for (int step = 0; step < SCANNED_LENGTHS; step++) {
      int frames = least + (enough.frames() - least) * step / SCANNED_LENGTHS;
      for (double fadeSeconds : List.of(BRIEF_FADE_SECONDS, FADE_SECONDS)) {
        TableLength length = new TableLength(frames, frames(fadeSeconds));
        if (admit(length.model(target, poles))) {
          return length;
        }
      }
    }
    return enough;
  }

  /** The shortest design within the limits. It has no resonators if they do not help. */
  public SeriesDesign series(List<Pole> poles, TableLength head, TableLength plain) {
    int tooFew = head.frames() - 1;
    // Strides double from the bound, because the answer is nearly always right at it.
    for (int stride = 1; tooFew + stride < plain.frames(); stride *= 2) {
      TableLength length = new TableLength(tooFew + stride, head.fadeFrames());
      SeriesDesign design = design(poles, length);
      if (admit(design)) {
        return bisected(poles, new TableLength(tooFew, head.fadeFrames()), design);
      }
      tooFew += stride;
      stride = Math.max(stride, (int) (SLACK * tooFew));
    }
    return design(List.of(), plain);
  }

  private SeriesDesign bisected(List<Pole> poles, TableLength tooShort, SeriesDesign enough) {
    int frames = enough.table().length;
    if (frames - tooShort.frames() <= 1 + SLACK * frames) {
      return enough;
    }
    TableLength middle = new TableLength((tooShort.frames() + frames) / 2, tooShort.fadeFrames());
    SeriesDesign design = design(poles, middle);
    return admit(design) ? bisected(poles, tooShort, design) : bisected(poles, middle, enough);
  }

  private SeriesDesign design(List<Pole> poles, TableLength length) {
    SeriesDesign design = SeriesDesign.of(length.aim(target, poles), poles, length.frames());
    return length.fadeFrames() == 0 ? design : design.against(target);
  }

  // Doubles the length until it is enough, and bisects the last step.
  private TableLength from(int least, int fadeFrames, List<Pole> poles) {
    IntPredicate suffices = n -> admit(new TableLength(n, fadeFrames).model(target, poles));
    int whole = target.response().length;
    int tooFew = least - 1;
    int enough = Math.min(whole, 2 * least + fadeFrames);
    while (!suffices.test(enough)) {
      if (enough == whole) {
        return new TableLength(whole, 0);
      }
      tooFew = enough;
      enough = Math.min(whole, 2 * enough);
    }
    int base = tooFew;
    int more =
        Shortest.frames(enough - base, 1 + (int) (SLACK * base), n -> suffices.test(base + n));
    return new TableLength(base + more, fadeFrames);
  }

  private int frames(double seconds) {
    return (int) (seconds * target.rateHz());
  }

  private boolean admit(SeriesDesign design) {
    return design.error() <= target.allowedError()
        && (octaves.octaves().isEmpty()
            || octaves.admit(design.resonators().play(design.table(), target.response().length)));
  }

  private boolean admit(double[] model) {
    return Energy.between(target.response(), model) <= target.allowedError()
        && octaves.admit(model);
  }
}
