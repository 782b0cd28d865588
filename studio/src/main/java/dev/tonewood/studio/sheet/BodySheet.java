package dev.tonewood.studio.sheet;

import dev.tonewood.body.FactoredBody;
import dev.tonewood.compare.ModeLabel;
import dev.tonewood.compare.ModeShift;
import dev.tonewood.compare.TapQuality;
import dev.tonewood.compare.Trace;
import dev.tonewood.dsp.Mode;
import dev.tonewood.studio.sound.Tap;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A tap as the Body view shows it.
 *
 * @param tap the page's number for it
 * @param taps how many knocks were averaged
 * @param modes as they were recorded
 * @param recorded its spectrum, whose peak is 0 dB for {@code edited} too
 * @param second the spectrum of the tap laid over it, against its own peak
 */
public record BodySheet(
    int tap,
    String name,
    int taps,
    double tableMs,
    double plainMs,
    List<ModeSheet> modes,
    Trace recorded,
    @Nullable Trace edited,
    @Nullable String secondName,
    @Nullable Trace second,
    List<String> remarks) {
  private static final double LOWEST_HZ = 45;
  private static final double HIGHEST_HZ = 2500;
  private static final double ROOM_AROUND_A_MODE = 1.25;

  /**
   * One mode.
   *
   * @param role its likely part in a guitar, or empty
   * @param secondHz where the second tap has it; 0 if it has not
   */
  public record ModeSheet(double frequencyHz, double t60Seconds, String role, double secondHz) {}

  /** Describes a tap, with its edited form and a second tap if there are any. */
  public static BodySheet of(Tap tap, @Nullable Tap edited, @Nullable Tap second) {
    List<Mode> modes = tap.body().modes();
    List<ModeShift> shifts =
        second == null ? List.of() : ModeShift.between(modes, second.body().modes());
    Trace recorded = spectrum(tap, modes);
    Trace other = second == null ? null : spectrum(second, modes);
    FactoredBody body = (edited == null ? tap : edited).body();
    double msAFrame = 1000 / body.sampleRateHz();
    return new BodySheet(
        tap.number(),
        tap.name(),
        tap.factoring().response().taps(),
        body.table().length * msAFrame,
        body.plainFrames() * msAFrame,
        ModeLabel.of(modes, true).stream().map(label -> describe(label, shifts)).toList(),
        Traces.plain(recorded, recorded.peakDb()),
        edited == null ? null : Traces.plain(spectrum(edited, modes), recorded.peakDb()),
        second == null ? null : second.name(),
        other == null ? null : Traces.plain(other, other.peakDb()),
        Stream.concat(tap.body().warnings().stream(), TapQuality.remarks(tap.body()).stream())
            .distinct()
            .toList());
  }

  private static ModeSheet describe(ModeLabel label, List<ModeShift> shifts) {
    Mode mode = label.mode();
    double secondHz = 0;
    for (ModeShift shift : shifts) {
      Mode after = shift.after();
      if (mode.equals(shift.before()) && after != null) {
        secondHz = after.frequencyHz();
      }
    }
    return new ModeSheet(mode.frequencyHz(), mode.t60Seconds(), label.role(), secondHz);
  }

  // The range where bodies have their modes, widened to leave room around each of these.
  private static Trace spectrum(Tap tap, List<Mode> modes) {
    double fromHz = LOWEST_HZ;
    double toHz = HIGHEST_HZ;
    for (Mode mode : modes) {
      fromHz = Math.min(fromHz, mode.frequencyHz() / ROOM_AROUND_A_MODE);
      toHz = Math.max(toHz, mode.frequencyHz() * ROOM_AROUND_A_MODE);
    }
    double rateHz = tap.body().sampleRateHz();
    double[] response = tap.factoring().response().samples();
    return Trace.spectrum(response, rateHz, fromHz, Math.min(toHz, rateHz / 2));
  }
}
