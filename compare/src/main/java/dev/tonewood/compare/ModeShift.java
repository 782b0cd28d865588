package dev.tonewood.compare;

import dev.tonewood.dsp.Mode;
import dev.tonewood.dsp.signal.Cents;
import dev.tonewood.dsp.signal.Decibels;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.jspecify.annotations.Nullable;

/** One mode in two taps. A mode that only one of them has is null in the other. */
public record ModeShift(@Nullable Mode before, @Nullable Mode after) {

  /** Pairs the modes of two bodies, each by rising frequency, and keeps that order. */
  public static List<ModeShift> between(List<Mode> before, List<Mode> after) {
    return new ModePairing(before, after).best();
  }

  /** The change in frequency; NaN without a pair. */
  public double hz() {
    return of((from, to) -> to.frequencyHz() - from.frequencyHz());
  }

  /** The same as an interval. */
  public double cents() {
    return of((from, to) -> Cents.ofRatio(to.frequencyHz() / from.frequencyHz()));
  }

  /** The change in Q, which is positive where the mode rings for more cycles. */
  public double q() {
    return of((from, to) -> to.q() - from.q());
  }

  /** The change in amplitude, which includes that of the tap's strength. */
  public double levelDb() {
    return of((from, to) -> Decibels.ofGain(to.gain()) - Decibels.ofGain(from.gain()));
  }

  private double of(ToDoubleBiFunction<Mode, Mode> change) {
    return before == null || after == null ? Double.NaN : change.applyAsDouble(before, after);
  }
}
