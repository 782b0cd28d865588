package dev.tonewood.studio.server;

import dev.tonewood.dsp.io.InputLimits;
import dev.tonewood.studio.sound.Origin;
import dev.tonewood.studio.sound.Patch;
import dev.tonewood.studio.tab.Tab;
import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jetty.server.Request;

/** Everything that the page may ask of its tab, and the most that it may send along. */
enum Action {
  OFFER(0),
  INSTRUMENTS(0),
  INSTRUMENT(InputLimits.TEXT_MEGABYTES),
  INSTRUMENT_FILE(0),
  // It may hold an instrument's text, which JSON's escapes make longer.
  PATCH(2 * InputLimits.TEXT_MEGABYTES),
  NOTE(0),
  PIECE(InputLimits.MIDI_MEGABYTES),
  PIECE_RENDER(0),
  PHRASE_RENDER(0),
  TAP(InputLimits.PIPED_AUDIO_MEGABYTES),
  BODY_FILE(0),
  COMPARE(0),
  COMPARE_SOUND(0),
  FORGET_NOTES(0),
  RECORDED_NOTE(InputLimits.PIPED_AUDIO_MEGABYTES),
  CALIBRATE(0),
  MATCH(0),
  MATCH_SOUND(0);

  private final int limitMegabytes;

  Action(int limitMegabytes) {
    this.limitMegabytes = limitMegabytes;
  }

  /** The page spells {@code BODY_FILE} as {@code body-file}. */
  static Optional<Action> named(String name) {
    return Arrays.stream(values())
        .filter(it -> it.name().toLowerCase(Locale.ROOT).replace('_', '-').equals(name))
        .findAny();
  }

  Object perform(Tab tab, Request request) throws IOException {
    Call call = new Call(request, limitMegabytes);
    return switch (this) {
      case OFFER -> done(() -> checkOffer(call));
      case INSTRUMENTS -> Origin.builtIns();
      case INSTRUMENT -> tab.uploads().read(call.name(), call.body(), Origin::read);
      case INSTRUMENT_FILE -> tab.sound().file();
      case PATCH -> tab.apply(call.json(Patch.class), call.whole("number"));
      case NOTE -> tab.notePlots();
      case PIECE -> tab.pieces().open(call.name(), call.body());
      case PIECE_RENDER -> tab.pieces().render(tab.sound(), true);
      case PHRASE_RENDER -> tab.pieces().render(tab.sound(), false);
      case TAP -> done(() -> tab.taps().add(call.whole("tap"), call.name(), call.body()));
      case BODY_FILE -> tab.taps().zip();
      case COMPARE -> tab.compare(call.whole("modes"));
      case COMPARE_SOUND -> tab.comparer().wav(call.whole("index"));
      case FORGET_NOTES -> done(tab.calibrator()::forget);
      case RECORDED_NOTE -> done(() -> tab.calibrator().add(call.name(), call.body()));
      case CALIBRATE -> tab.calibrator().fit(tab.sound(), tab.taps().played());
      case MATCH -> tab.calibrator().plots(call.whole("index"));
      case MATCH_SOUND ->
          tab.calibrator().wav(call.whole("index"), call.text("which").equals("real"));
    };
  }

  private static void checkOffer(Call call) throws IOException {
    Action upload = named(call.text("action")).orElse(OFFER);
    Call.checkSize(call.name(), call.number("bytes"), upload.limitMegabytes);
  }

  private interface Step {
    void run() throws IOException;
  }

  private static Object done(Step step) throws IOException {
    step.run();
    return Map.of();
  }
}
