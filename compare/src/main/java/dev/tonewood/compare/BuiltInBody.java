package dev.tonewood.compare;

import dev.tonewood.body.BodyResponse;
import dev.tonewood.body.figures.FiguredBody;
import dev.tonewood.commuted.Instrument;

/** An instrument's own body, as if it had been recorded. */
public final class BuiltInBody {
  private static final double RATE_HZ = 48_000;

  private BuiltInBody() {}

  /** Its response at 48 kHz, ready to be factored. */
  public static BodyResponse response(Instrument instrument) {
    return BodyResponse.of(new FiguredBody(instrument.design().body()).response(RATE_HZ), RATE_HZ);
  }
}
