package dev.tonewood.compare;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tonewood.body.BodyResponse;
import dev.tonewood.body.FactorOptions;
import dev.tonewood.body.Factoring;
import dev.tonewood.testkit.GuitarTaps;
import org.junit.jupiter.api.Test;

class TapQualityTest {
  private static TapQuality of(int bluntness) {
    BodyResponse tap = BodyResponse.of(GuitarTaps.of(1, 200, bluntness), GuitarTaps.RATE_HZ);
    return TapQuality.of(Factoring.of(tap, FactorOptions.DEFAULT.withMaxModes(2)).body());
  }

  @Test
  void aHardTapIsTrustedToTheTop() {
    assertThat(of(0).isSoft()).isFalse();
    assertThat(of(0).trustedHz()).isGreaterThan(10_000);
  }

  // Four poles at 300 Hz take 66 dB from 2 kHz, and 42 dB from 1 kHz.
  @Test
  void aBluntOneIsSoftAndTrustedOnlyAsFarAsItSounds() {
    assertThat(of(4).isSoft()).isTrue();
    assertThat(of(4).trustedHz()).isBetween(1000.0, 3000.0);
  }
}
