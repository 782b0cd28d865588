package dev.tonewood.export;

import dev.tonewood.body.Body;
import dev.tonewood.body.FactoredBody;
import dev.tonewood.body.PlayableBody;
import dev.tonewood.body.Structure;
import dev.tonewood.dsp.Mode;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/**
 * A body as a Faust program that needs no library: its table as an FIR filter, and then its
 * resonators. It holds its accuracy in Faust's default single precision.
 */
public final class FaustBody {
  // Faust's own fi.fir recurses on each tap, and takes minutes to compile a table.
  private static final int TAPS_A_ROW = 32;

  private static final String PROGRAM =
      """
      // The body of a string instrument as a filter, made by Tonewood. Run it at %1$s Hz.
      // At 0 dB its impulse response is the recording's, so its modes amplify a great deal.
      declare name "%2$s";
      declare samplerate "%1$s";

      process = *(pow(10, hslider("gain [unit:dB]", 0, -60, 20, 0.1) / 20)) <: %3$s;

      // One mode, as a state-variable filter: a direct form would be out of tune in single precision.
      mode(w, q, low, band, x) = step ~ (_, _) : *(low), *(band) :> _
      with {
        step(u, v) = u + w * next, next with { next = v + w * (x - u - q * v); };
      };

      %4$s
      """;

  private static final String CHANNEL =
      """

      %s = table <: resonators :> _
      with {
        resonators =
      %s;

        // From the last taps to the first.
        table(x) = 0
      %s;
      };
      """;

  private FaustBody() {}

  /** The program for one sample rate. It has one input, and an output for each channel. */
  public static String source(FactoredBody body, String name, double sampleRateHz) {
    List<Body> channels = body.eachChannel();
    List<String> names = channels.size() == 1 ? List.of("body") : List.of("left", "right");
    String rate = sampleRateHz == (int) sampleRateHz ? "" + (int) sampleRateHz : "" + sampleRateHz;
    StringBuilder source =
        new StringBuilder(
            PROGRAM.formatted(
                rate,
                name.replaceAll("[^\\w .-]", "_"),
                String.join(", ", names),
                rowDefinition()));
    for (int channel = 0; channel < channels.size(); channel++) {
      PlayableBody playable = channels.get(channel).playable(Structure.SERIES, sampleRateHz);
      source.append(
          CHANNEL.formatted(names.get(channel), resonators(playable), rows(playable.table())));
    }
    return source.toString();
  }

  private static String resonators(PlayableBody body) {
    StringJoiner bank = new StringJoiner(",\n    ", "    ", "");
    bank.add("*(" + list(List.of(body.directGain())) + ")");
    for (Mode mode : body.modes()) {
      bank.add(mode(mode, body.sampleRateHz()));
    }
    return bank.toString();
  }

  // With A = 1 - (2 - w q - w^2) / z + (1 - w q) / z^2, the low output is w^2 / A and the band
  // output w (1 - 1/z) / A. Together they make the mode's (b0 + b1 / z) / A.
  private static String mode(Mode mode, double rateHz) {
    double radius = mode.poleRadius(rateHz);
    double angle = mode.poleAngleRadians(rateHz);
    double w = Math.hypot(1 - radius * Math.cos(angle), radius * Math.sin(angle));
    double q = (1 - radius * radius) / w;
    double b0 = mode.gain() * Math.cos(mode.phaseRadians());
    double b1 = -mode.gain() * radius * Math.cos(angle - mode.phaseRadians());
    String label = " /* " + Math.round(mode.frequencyHz() * 10) / 10.0 + " Hz */";
    return "mode(" + list(List.of(w, q, (b0 + b1) / (w * w), -b1 / w)) + ")" + label;
  }

  private static String rowDefinition() {
    StringJoiner names = new StringJoiner(", ");
    StringJoiner sum = new StringJoiner(" + ");
    for (int tap = 0; tap < TAPS_A_ROW; tap++) {
      names.add("c" + tap);
      sum.add("c" + tap + "*x@" + tap);
    }
    return "row(x, " + names + ", later) =\n  " + sum + " + later@" + TAPS_A_ROW + ";";
  }

  private static String rows(double[] table) {
    StringJoiner rows = new StringJoiner("\n");
    for (int start = (table.length - 1) / TAPS_A_ROW * TAPS_A_ROW;
        start >= 0;
        start -= TAPS_A_ROW) {
      List<Float> taps = new ArrayList<>();
      for (int n = start; n < start + TAPS_A_ROW; n++) {
        taps.add(n < table.length ? (float) table[n] : 0);
      }
      rows.add("    : row(x, " + list(taps) + ")");
    }
    return rows.toString();
  }

  private static String list(List<? extends Number> numbers) {
    return String.join(", ", numbers.stream().map(n -> n.toString().replace('E', 'e')).toList());
  }
}
