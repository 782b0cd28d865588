package dev.tonewood.commuted.engine;

import dev.tonewood.commuted.Instrument;
import dev.tonewood.commuted.design.Strings;
import dev.tonewood.commuted.piano.PianoStringing;
import dev.tonewood.commuted.play.Performer;
import dev.tonewood.commuted.play.Stringing;
import dev.tonewood.commuted.play.Voicing;
import dev.tonewood.commuted.pluck.PluckedStringing;
import dev.tonewood.commuted.sympathy.Sympathy;
import org.jspecify.annotations.Nullable;

/** One instrument as an engine has set it up, with a part for each channel that plays it. */
final class Rig {
  final Instrument instrument;

  private final Voicing voicing;
  private final Stringing strings;
  private final @Nullable Stringing secondStrings;
  private final boolean reference;
  private final @Nullable Part[] parts = new Part[Settings.CHANNELS];

  Rig(Instrument instrument, Settings settings) {
    this.instrument = instrument;
    reference = settings.reference();
    voicing =
        new Voicing(
            instrument.design(),
            settings.tuning(),
            settings.body(),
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

  Part part(Channel channel) {
    Part part = parts[channel.number];
    if (part == null) {
      Performer second = secondStrings == null ? null : performer(secondStrings, channel);
      part = new Part(channel, voicing, performer(strings, channel), second, reference);
      parts[channel.number] = part;
    }
    return part;
  }

  private Performer performer(Stringing stringing, Channel channel) {
    return stringing.newPerformer(channel, channel.number);
  }

  private Stringing string(Voicing strokes) {
    Stringing played =
        strokes.design().strings().model() == Strings.Model.WAVEGUIDE
            ? new PluckedStringing(strokes, reference)
            : new PianoStringing(strokes, reference);
    return Sympathy.around(played, strokes);
  }
}
