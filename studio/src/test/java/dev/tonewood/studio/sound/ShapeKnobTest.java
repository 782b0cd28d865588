package dev.tonewood.studio.sound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tonewood.commuted.Engine;
import dev.tonewood.commuted.Instrument;
import dev.tonewood.commuted.Instruments;
import dev.tonewood.commuted.design.InstrumentDesign;
import dev.tonewood.testkit.Measure;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class ShapeKnobTest {
  @Provide
  Arbitrary<String> builtIns() {
    return Arbitraries.of(Instruments.names());
  }

  @Property(tries = 150, seed = "16")
  void theSavedFileHoldsWhatTheKnobShows(
      @ForAll("builtIns") String name,
      @ForAll ShapeKnob knob,
      @ForAll @DoubleRange(min = 0, max = 1) double turn)
      throws IOException {
    InstrumentDesign design = Instruments.named(name).design();
    double figure = knob.least(design) + turn * (knob.most(design) - knob.least(design));

    InstrumentDesign saved = sound(name, Map.of(knob.id(), figure)).instrument().design();

    assertThat(knob.read(saved)).isCloseTo(figure, within(0.01 * figure + 1e-9));
  }

  @Test
  void theStiffnessKnobPutsPartialsWhereItsFigureSays() throws IOException {
    double stiffness = 1e-3;
    Engine engine =
        sound("harpsichord", Map.of("stiffness", stiffness)).engine().offline(true).build();
    float[] left = new float[Sound.RATE_HZ];
    engine.noteOn(0, 60, 90);
    engine.render(left, new float[left.length], left.length);

    double expectedHz = 6 * Measure.keyHz(60) * Math.sqrt((1 + 36 * stiffness) / (1 + stiffness));
    assertThat(Measure.peakHz(Measure.widen(left), Sound.RATE_HZ, expectedHz, 60, 0.05, 0.6))
        .isCloseTo(expectedHz, withinPercentage(0.4));
  }

  private static Sound sound(String name, Map<String, Double> knobs) throws IOException {
    Instrument instrument = Instruments.named(name);
    Patch patch = new Patch(new Origin(name, null), knobs, 0, 0, List.of(), false, false);
    return Sound.of(patch, instrument, null);
  }
}
