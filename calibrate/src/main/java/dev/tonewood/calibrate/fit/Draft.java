package dev.tonewood.calibrate.fit;

import dev.tonewood.body.figures.BodyFigures;
import dev.tonewood.commuted.design.BodyKeys;
import dev.tonewood.commuted.design.FileKey;
import dev.tonewood.commuted.design.InstrumentDesign;
import java.util.List;
import java.util.Set;

/** A design while it is being fitted. The keys that the user wants kept ignore every change. */
final class Draft {
  private final Set<FileKey<?>> kept;
  private InstrumentDesign design;

  Draft(InstrumentDesign like, Set<FileKey<?>> kept) {
    this.kept = kept;
    design = like;
  }

  InstrumentDesign design() {
    return design;
  }

  boolean isFree(FileKey<?> key) {
    return !kept.contains(key);
  }

  <T> void set(FileKey<T> key, T value) {
    design = isFree(key) ? design.with(key, value) : design;
  }

  /** Takes each of another design's figures. */
  void take(InstrumentDesign other) {
    InstrumentDesign before = design;
    design = other;
    kept.forEach(key -> restore(key, before));
  }

  void setPeaks(List<BodyFigures.Peak> peaks) {
    if (isFree(BodyKeys.PEAKS)) {
      design = design.withBody(design.body().withPeaks(peaks));
    }
  }

  private <T> void restore(FileKey<T> key, InstrumentDesign before) {
    design = design.with(key, before.get(key));
  }
}
