package dev.tonewood.commuted.mix;

import dev.tonewood.body.PlayableBody;
import dev.tonewood.commuted.design.InstrumentDesign;
import dev.tonewood.commuted.noise.ActionNoise;
import dev.tonewood.commuted.piano.PianoStringing;
import dev.tonewood.commuted.play.Performer;
import dev.tonewood.commuted.play.Stringing;
import dev.tonewood.commuted.play.Voicing;
import dev.tonewood.commuted.pluck.LoopPool;
import dev.tonewood.commuted.pluck.PluckedStringing;
import dev.tonewood.commuted.sympathy.Sympathy;
import dev.tonewood.dsp.bank.ModalBank;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One instrument as an engine has set it up, with a part for each channel that plays it. */
final class Rig {
  /** A channel is played the same way on any port. */
  private static final int CHANNELS_A_PORT = 16;

  final InstrumentDesign design;

  private final Voicing voicing;
  private final ModalBank resonators;
  private final Stringing strings;
  private final @Nullable Stringing secondStrings;
  private final boolean reference;
  private @Nullable Part[] parts = new Part[0];

  Rig(InstrumentDesign design, MixSettings settings, LoopPool loops) {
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
    PlayableBody body = voicing.body();
    resonators = new ModalBank(body.modes(), body.sideModes(), body.sampleRateHz());
    strings = string(voicing, loops);
    secondStrings =
        voicing.body().duplicatesString() ? string(voicing.withoutTable(), loops) : null;
  }

  void prepare() {

    strings.prepare();
    if (secondStrings != null) {
      secondStrings.prepare();
    }
    voicing.dropResiduals();
  }

  Part part(Strip channel) {
    if (channel.number() >= parts.length) {
      parts = Arrays.copyOf(parts, channel.number() + 1);
    }
    Part part = parts[channel.number()];
    if (part == null) {
      Performer second = secondStrings == null ? null : performer(secondStrings, channel);
      part =
          new Part(
              channel,
              voicing,
              resonators.sibling(),
              performer(strings, channel),
              second,
              reference);
      parts[channel.number()] = part;
    }
    return part;
  }

  private Performer performer(Stringing stringing, Strip channel) {
    return stringing.newPerformer(channel, channel.number() % CHANNELS_A_PORT);
  }

  private Stringing string(Voicing strokes, LoopPool loops) {
    Stringing played =
        switch (strokes.design().strings().model()) {
          case WAVEGUIDE -> new PluckedStringing(strokes, loops);
          case MODAL -> new PianoStringing(strokes, reference);
        };
    return ActionNoise.around(Sympathy.around(played, strokes), strokes);
  }
}
