package dev.tonewood.export;

import dev.tonewood.commuted.Instrument;
import dev.tonewood.dsp.BadInputException;
import dev.tonewood.dsp.io.AtomicFile;
import dev.tonewood.dsp.signal.Cents;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.IntStream;

/** Writes a SoundFont of one instrument (SoundFont Technical Specification 2.01, E-mu, 1998). */
final class SoundFontWriter implements ZoneWriter {
  // Generators.
  private static final int FILTER_CUTOFF = 8;
  private static final int PAN = 17;
  private static final int DECAY = 36;
  private static final int SUSTAIN = 37;
  private static final int RELEASE = 38;
  private static final int INSTRUMENT = 41;
  private static final int KEY_RANGE = 43;
  private static final int VELOCITY_RANGE = 44;
  private static final int ATTENUATION = 48;
  private static final int SAMPLE = 53;
  private static final int LOOP_MODE = 54;

  // The sources of the default modulators that follow velocity. Players differ on the second.
  private static final int VELOCITY_CONCAVE = 0x0502;
  private static final int VELOCITY_LINEAR = 0x0102;
  private static final int VELOCITY_SWITCH = 0x0D02;

  private static final int LOOP_UNTIL_RELEASE = 3;
  private static final int MONO = 1;
  private static final int RIGHT = 2;
  private static final int LEFT = 4;
  private static final int HARD_PAN = 500;
  private static final int NAME_BYTES = 20;
  private static final int TITLE_BYTES = 256;
  private static final int LONGEST_TIMECENTS = 8000;
  // The default modulator, of 960 centibels, squares the velocity.
  private static final double CENTIBELS_AN_EXPONENT = 480;
  private static final double ENVELOPE_DB = 96;
  private static final int SOFTEST_NOISE_CENTIBELS = 200;
  // A player fades a voice in over its first millisecond, which would blunt the attack.
  private static final double LEAD_IN_SECONDS = 0.0015;
  // The format asks for silence after each sample, and for some on each side of a loop.
  private static final int FRAMES_AFTER = 46;
  private static final int FRAMES_ROUND_LOOP = 8;
  private static final long MOST_SAMPLE_BYTES = Integer.MAX_VALUE - (1 << 20);

  private final AtomicFile out;
  private final String name;
  private final Instrument instrument;
  private final int rateHz;
  private final int leadInFrames;
  private final SoundFontZones zones = new SoundFontZones();
  private final RiffBytes sampleHeaders = new RiffBytes();
  private int samples;
  private long frames;

  SoundFontWriter(AtomicFile out, String name, Instrument instrument, int rateHz)
      throws IOException {
    this.out = out;
    this.name = name;
    this.instrument = instrument;
    this.rateHz = rateHz;
    leadInFrames = Math.max(2 * FRAMES_ROUND_LOOP + 32, (int) (LEAD_IN_SECONDS * rateHz));
    out.write(header(0));
    // The global zone: velocity must not dull a sample that was played at that velocity.
    zones
        .start()
        .modulate(VELOCITY_LINEAR, VELOCITY_SWITCH, FILTER_CUTOFF, 0)
        .modulate(VELOCITY_LINEAR, 0, FILTER_CUTOFF, 0);
  }

  @Override
  public void add(SampleZone zone) throws IOException {
    if (zone.channels().length == 1) {
      addZone(zone, 0);
      addSample(zone, 0, "", MONO, 0);
    } else {
      addZone(zone, -HARD_PAN);
      addSample(zone, 0, "_L", LEFT, samples + 1);
      addZone(zone, HARD_PAN);
      addSample(zone, 1, "_R", RIGHT, samples - 1);
    }
  }

  @Override
  public long finish() throws IOException {
    // Program 0 is what a player starts on, and the instrument's own is what its pieces ask for.
    int[] programs =
        IntStream.concat(
                IntStream.of(0), instrument.design().programs().stream().limit(1).mapToInt(p -> p))
            .distinct()
            .toArray();
    RiffBytes presetHeaders = new RiffBytes();
    SoundFontZones presets = new SoundFontZones();
    for (int program : programs) {
      presetHeaders
          .text(instrument.name(), NAME_BYTES)
          .shorts(program, 0, presets.count())
          .ints(0, 0, 0);
      presets.start().set(INSTRUMENT, 0);
    }
    presetHeaders.text("EOP", NAME_BYTES).shorts(0, 0, presets.count()).ints(0, 0, 0);
    RiffBytes instruments = new RiffBytes().text(instrument.name(), NAME_BYTES).shorts(0);
    instruments.text("EOI", NAME_BYTES).shorts(zones.count());
    sampleHeaders.text("EOS", NAME_BYTES).ints(0, 0, 0, 0, 0).shorts(0, 0, 0);

    RiffBytes map = new RiffBytes().tag("pdta").chunk("phdr", presetHeaders);
    presets.finish("p", map);
    zones.finish("i", map.chunk("inst", instruments));
    byte[] end = new RiffBytes().chunk("LIST", map.chunk("shdr", sampleHeaders)).toArray();
    out.write(end);
    byte[] header = header(end.length);
    out.rewriteStart(header);
    return header.length + Short.BYTES * frames + end.length;
  }

  private void addZone(SampleZone zone, int pan) {
    VelocityLayer layer = zone.layer();
    zones
        .start()
        .modulate(
            VELOCITY_CONCAVE,
            0,
            ATTENUATION,
            (int) Math.round(CENTIBELS_AN_EXPONENT * layer.exponent()));
    zones.setRange(KEY_RANGE, zone.lowestKey(), zone.highestKey());
    zones.setRange(VELOCITY_RANGE, layer.lowest(), layer.highest()).set(PAN, pan);
    if (zone.noise()) {
      // The format has no release trigger, so the voice loops in its lead-in until the key is up.
      zones.set(LOOP_MODE, LOOP_UNTIL_RELEASE).set(RELEASE, LONGEST_TIMECENTS);
      zones.set(DECAY, timecents(zone.fallDbPerSecond())).set(SUSTAIN, SOFTEST_NOISE_CENTIBELS);
    } else {
      zones.set(RELEASE, timecents(zone.fallDbPerSecond()));
    }
    zones.set(SAMPLE, samples);
  }

  private void addSample(SampleZone zone, int channel, String suffix, int type, int link)
      throws IOException {
    int length = leadInFrames + zone.frames();
    if (Short.BYTES * (frames + length) > MOST_SAMPLE_BYTES) {
      throw new BadInputException(
          name, "would pass the 2 GB that players read; choose fewer layers or seconds, or SFZ");
    }
    ByteBuffer data = ByteBuffer.allocate(Short.BYTES * (length + FRAMES_AFTER));
    data.order(ByteOrder.LITTLE_ENDIAN).asShortBuffer().put(leadInFrames, zone.channels()[channel]);
    out.write(data.array());
    sampleHeaders.text(zone.name() + suffix, NAME_BYTES).ints(frames, frames + length);
    sampleHeaders.ints(
        frames + FRAMES_ROUND_LOOP, frames + leadInFrames - FRAMES_ROUND_LOOP, rateHz);
    sampleHeaders.shorts(zone.key(), link, type);
    frames += length + FRAMES_AFTER;
    samples++;
  }

  /** Everything before the first sample. */
  private byte[] header(int mapBytes) {
    RiffBytes info = new RiffBytes().tag("INFO").chunk("ifil", new RiffBytes().shorts(2, 1));
    info.chunk("isng", title("EMU8000")).chunk("INAM", title(instrument.name()));
    info.chunk("ICMT", title(instrument.description())).chunk("ISFT", title("Tonewood"));
    long sampleBytes = Short.BYTES * frames;
    RiffBytes start = new RiffBytes().tag("sfbk").chunk("LIST", info);
    start.tag("LIST").ints(12 + sampleBytes).tag("sdta").tag("smpl").ints(sampleBytes);
    byte[] header = new RiffBytes().chunk("RIFF", start).toArray();
    ByteBuffer.wrap(header)
        .order(ByteOrder.LITTLE_ENDIAN)
        .putInt(4, (int) (start.size() + sampleBytes + mapBytes));
    return header;
  }

  private static RiffBytes title(String text) {
    return new RiffBytes().text(text, Math.min(TITLE_BYTES, (text.length() + 2) & ~1));
  }

  // An envelope's time is that of its whole fall, in cents over one second.
  private static int timecents(double dbPerSecond) {
    double cents = Cents.ofRatio(ENVELOPE_DB / dbPerSecond);
    return (int) Math.round(Math.min(LONGEST_TIMECENTS, cents));
  }
}
