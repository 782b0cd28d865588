package dev.tonewood.commuted.mix;

import dev.tonewood.commuted.design.InstrumentDesign;
import dev.tonewood.commuted.noise.ActionNoise;
import dev.tonewood.commuted.piano.PianoStringing;
import dev.tonewood.commuted.play.Performer;
import dev.tonewood.commuted.play.Stringing;
import dev.tonewood.commuted.play.Voicing;
import dev.tonewood.commuted.pluck.PluckedStringing;
import dev.tonewood.commuted.sympathy.Sympathy;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One instrument as an engine has set it up, with a part for each channel that plays it. */
final class Rig {
  /** A channel is played the same way on any port. */
  private static final int CHANNELS_A_PORT = 16;

  final InstrumentDesign design;

  private final Voicing voicing;
  private final Stringing strings;
  private final @Nullable Stringing secondStrings;
  private final boolean reference;
  private @Nullable Part[] parts = new Part[0];

  Rig(InstrumentDesign design, MixSettings settings) {
    this.design = design;
    reference = settings.reference();
    voicing =
        new Voicing(
            design,
            settings.keyHz(),
            settings.body(),
            settings.bodyBalance(),
            settings.structure(),
            settings.sampleRateHz());
    strings = string(voicing);
    secondStrings = voicing.body().duplicatesString() ? string(voicing.withoutTable()) : null;
  }

  void prepare() {
    voicing.prepare();
    strings.prepare();
    if (secondStrings != null) {
      secondStrings.prepare();
    }
  }

  int partCount() {
    return parts.length;
  }

  Part part(Strip channel) {
    if (channel.number() >= parts.length) {
      parts = Arrays.copyOf(parts, channel.number() + 1);
    }
    Part part = parts[channel.number()];
    if (part == null) {
      Performer second = secondStrings == null ? null : performer(secondStrings, channel);
      part = new Part(channel, voicing, performer(strings, channel), second, reference);
      parts[channel.number()] = part;
    }
    return part;
  }

  private Performer performer(Stringing stringing, Strip channel) {
    return stringing.newPerformer(channel, channel.number() % CHANNELS_A_PORT);
  }

  private Stringing string(Voicing strokes) {
    Stringing played =
        switch (strokes.design().strings().model()) {
          case WAVEGUIDE -> new PluckedStringing(strokes, reference);
          case MODAL -> new PianoStringing(strokes, reference);
        };
    return ActionNoise.around(Sympathy.around(played, strokes), strokes);
  }
}
