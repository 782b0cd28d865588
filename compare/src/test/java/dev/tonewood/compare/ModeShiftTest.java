package dev.tonewood.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tonewood.dsp.Mode;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ModeShiftTest {
  private static final double[] HZ = {87, 164, 239, 282, 296, 317, 365, 457, 472, 565, 664, 971};

  @Property(tries = 40, seed = "1")
  void pairsModesThatMovedTogetherThoughOneIsLost(
      @ForAll long seed, @ForAll @IntRange(min = -200, max = 200) int cents) {
    Random random = new Random(seed);
    List<Mode> before = new ArrayList<>();
    List<Mode> after = new ArrayList<>();
    for (double hz : HZ) {
      Mode mode = new Mode(hz, 3 + 6 * random.nextDouble(), Math.pow(100, -random.nextDouble()), 0);
      before.add(mode);
      double ratio = Math.pow(2, (cents + 10 * random.nextDouble() - 5) / 1200);
      after.add(new Mode(hz * ratio, mode.bandwidthHz(), 0.5 * mode.gain(), 0));
    }
    after.remove(random.nextInt(HZ.length));
    List<ModeShift> shifts = ModeShift.between(before, after);
    assertThat(shifts).hasSameSizeAs(before);
    assertThat(shifts)
        .filteredOn(shift -> shift.after() != null)
        .allSatisfy(shift -> assertThat(shift.cents()).isCloseTo(cents, within(5.0)));
  }

  @Test
  void followsATopModeThatMovesAlone() {
    Mode air = new Mode(98, 3, 0.1, 0);
    Mode back = new Mode(240, 6, 0.03, 0);
    List<ModeShift> shifts =
        ModeShift.between(
            List.of(air, new Mode(200, 6, 0.3, 0), back),
            List.of(air, new Mode(180, 6, 0.3, 0), back));
    assertThat(shifts).extracting(ModeShift::hz).containsExactly(0.0, -20.0, 0.0);
  }
}
