package dev.tonewood.calibrate.fit;

import dev.tonewood.body.figures.BodyFigures;
import dev.tonewood.commuted.design.InstrumentDesign;
import dev.tonewood.commuted.design.Strings;
import dev.tonewood.commuted.design.Touch;
import dev.tonewood.dsp.signal.Curve;
import dev.tonewood.dsp.signal.Surface;
import java.util.List;

/** A design whose calibrated figures can be changed one at a time. */
final class Draft {
  private final InstrumentDesign like;

  String name;
  String description;
  Curve tuningCents;
  Curve inharmonicity;
  Surface t60Seconds;
  Curve aftersoundRatio;
  Curve aftersoundDb;
  Curve detuneCents;
  Curve position;
  Curve contactMs;
  Curve stiffnessExponent;
  Surface voicingDb;
  Curve knockDb;
  Curve levelDb;
  double dynamicRangeDb;
  BodyFigures body;

  Draft(InstrumentDesign like) {
    this.like = like;
    name = like.name();
    description = like.description();
    tuningCents = like.strings().tuningCents();
    inharmonicity = like.strings().inharmonicity();
    t60Seconds = like.strings().t60Seconds();
    aftersoundRatio = like.strings().aftersoundRatio();
    aftersoundDb = like.strings().aftersoundDb();
    detuneCents = like.strings().detuneCents();
    position = like.touch().position();
    contactMs = like.touch().contactMs();
    stiffnessExponent = like.touch().stiffnessExponent();
    voicingDb = like.touch().voicingDb();
    knockDb = like.touch().knockDb();
    levelDb = like.touch().levelDb();
    dynamicRangeDb = like.touch().dynamicRangeDb();
    body = like.body();
  }

  void setPeaks(List<BodyFigures.Peak> peaks) {
    body = body.withPeaks(peaks);
  }

  InstrumentDesign design() {
    return like.with(InstrumentDesign.NAME, name)
        .with(InstrumentDesign.DESCRIPTION, description)
        .with(Strings.TUNING_CENTS, tuningCents)
        .with(Strings.INHARMONICITY, inharmonicity)
        .with(Strings.T60_SECONDS, t60Seconds)
        .with(Strings.AFTERSOUND_RATIO, aftersoundRatio)
        .with(Strings.AFTERSOUND_DB, aftersoundDb)
        .with(Strings.DETUNE_CENTS, detuneCents)
        .with(Touch.POSITION, position)
        .with(Touch.CONTACT_MS, contactMs)
        .with(Touch.STIFFNESS_EXPONENT, stiffnessExponent)
        .with(Touch.VOICING_DB, voicingDb)
        .with(Touch.KNOCK_DB, knockDb)
        .with(Touch.LEVEL_DB, levelDb)
        .with(Touch.DYNAMIC_RANGE_DB, dynamicRangeDb)
        .withBody(body);
  }
}
