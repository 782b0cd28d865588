package dev.tonewood.studio.tab;

import dev.tonewood.commuted.Instrument;
import dev.tonewood.dsp.BadInputException;
import dev.tonewood.studio.sheet.BodySheet;
import dev.tonewood.studio.sheet.ComparisonSheet;
import dev.tonewood.studio.sheet.InstrumentSheet;
import dev.tonewood.studio.sheet.NoteSheet;
import dev.tonewood.studio.sheet.PatchSheet;
import dev.tonewood.studio.sound.Origin;
import dev.tonewood.studio.sound.Patch;
import dev.tonewood.studio.sound.Sound;
import dev.tonewood.studio.stream.KeysLane;
import dev.tonewood.studio.stream.PageLink;
import dev.tonewood.studio.stream.PieceLane;
import java.io.IOException;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Everything that the server holds for one open page. Any thread may call. */
public final class Tab {
  private final String id;
  private final PageLink link;
  private final Function<Throwable, String> wording;
  private final Uploads uploads = new Uploads();
  private final TapShelf taps = new TapShelf(uploads);
  private final Comparer comparer = new Comparer();
  private final JobMeter meter;
  private final KeysLane keys;
  private final PieceLane pieceLane;
  private final Pieces pieces;
  private final Calibrator calibrator;

  private @Nullable Origin origin;
  private volatile @Nullable Sound sound;

  Tab(String id, PageLink link, Function<Throwable, String> wording) throws IOException {
    this.id = id;
    this.link = link;
    this.wording = wording;
    meter = new JobMeter(link);
    keys = new KeysLane(link, this::report);
    pieceLane = new PieceLane(link, this::report);
    pieces = new Pieces(pieceLane, uploads, meter);
    calibrator = new Calibrator(uploads, meter);
  }

  /** The name by which the page's requests find it. */
  public String id() {
    return id;
  }

  /** Makes a patch the sound of both lanes. If it is refused, the sound stays as it was. */
  public synchronized PatchSheet apply(Patch patch, int number) throws IOException {
    Sound before = sound;
    Instrument original =
        before != null && patch.origin().equals(origin) ? before.original() : patch.origin().open();
    BodySheet body = taps.apply(patch);
    Sound after = Sound.of(patch, original, taps.played());
    origin = patch.origin();
    sound = after;
    keys.setSound(after, number);
    pieceLane.setSound(after);
    return new PatchSheet(InstrumentSheet.of(original), body);
  }

  /** The sound of the last patch. */
  public Sound sound() throws BadInputException {
    Sound known = sound;
    if (known == null) {
      throw new BadInputException("the studio", "has no instrument yet");
    }
    return known;
  }

  /** One note of the instrument, as {@code shaped} and as {@code original}. */
  public Map<String, NoteSheet> notePlots() throws BadInputException {
    return OneNote.plots(sound());
  }

  /** Compares the structures of the body that is being played. */
  public ComparisonSheet compare(int maxModes) throws IOException {
    return comparer.compare(sound(), taps.playedTap(), maxModes);
  }

  /** The page has room for so many frames of a lane. */
  public void demand(int lane, long frames) {
    switch (lane) {
      case KeysLane.NUMBER -> keys.demand(frames);
      case PieceLane.NUMBER -> pieceLane.demand(frames);
      default -> throw new IllegalArgumentException("there is no lane " + lane);
    }
  }

  /** A failure in one line, which calls each upload by the person's name for it. */
  public String describe(Throwable failure) {
    return uploads.reword(
        failure instanceof IllegalArgumentException && failure.getMessage() != null
            ? failure.getMessage()
            : wording.apply(failure));
  }

  /** Shows the page a failure that belongs to no request. */
  public void report(Throwable failure) {
    link.tell(Map.of("type", "failure", "message", describe(failure)));
  }

  public Uploads uploads() {
    return uploads;
  }

  public KeysLane keys() {
    return keys;
  }

  public Pieces pieces() {
    return pieces;
  }

  public TapShelf taps() {
    return taps;
  }

  public Comparer comparer() {
    return comparer;
  }

  public Calibrator calibrator() {
    return calibrator;
  }

  void close() {
    meter.close();
    keys.close();
    pieceLane.close();
    uploads.close();
  }
}
