package dev.tonewood.export;

import dev.tonewood.commuted.Instrument;
import dev.tonewood.dsp.BadInputException;
import dev.tonewood.dsp.audio.SampleFormat;
import dev.tonewood.dsp.audio.WavWriter;
import dev.tonewood.dsp.io.AtomicFile;
import dev.tonewood.dsp.io.FileGroup;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** Writes SFZ, in the opcodes of its first version, with a WAV file for each zone. */
final class SfzWriter implements ZoneWriter {
  /** About how far a player's release has fallen when its time is up. The format does not say. */
  private static final double RELEASE_DB = 80;

  private static final double MOST_DECAY_DB_PER_SECOND = 200;
  private static final int VELOCITIES_A_POINT = 6;

  private final FileGroup group;
  private final AtomicFile map;
  private final Path folder;
  private final Instrument instrument;
  private final int rateHz;
  private final Map<String, StringBuilder> regionsByGroup = new LinkedHashMap<>();
  private long bytes;

  SfzWriter(FileGroup group, Path file, Path folder, Instrument instrument, int rateHz)
      throws BadInputException {
    // The format has no quoting.
    if (!String.valueOf(folder.getFileName()).matches("[^\\s=<>$\\\\][^=<>$\\\\\\p{Cntrl}]*")) {
      throw new BadInputException(
          file.toString(), "an SFZ's name cannot hold = < > $ or \\, or start with a space");
    }
    this.group = group;
    this.folder = folder;
    this.instrument = instrument;
    this.rateHz = rateHz;
    map = group.create(file);
    group.createFolder(folder);
  }

  @Override
  public void add(SampleZone zone) throws IOException {
    double[][] channels = new double[zone.channels().length][];
    for (int channel = 0; channel < channels.length; channel++) {
      short[] samples = zone.channels()[channel];
      channels[channel] =
          IntStream.range(0, samples.length).mapToDouble(n -> samples[n] * 0x1p-15).toArray();
    }
    byte[] wav = WavWriter.toBytes(rateHz, SampleFormat.S16, channels);
    String name = zone.name() + ".wav";
    group.write(folder.resolve(name), wav);
    bytes += wav.length;
    regionsByGroup
        .computeIfAbsent(groupHeader(zone), header -> new StringBuilder())
        .append(
            format(
                "<region> lokey=%d hikey=%d pitch_keycenter=%d %s sample=%s/%s\n",
                zone.lowestKey(),
                zone.highestKey(),
                zone.key(),
                release(zone),
                folder.getFileName(),
                name));
  }

  @Override
  public long finish() throws IOException {
    String title =
        (instrument.name() + ". " + instrument.description()).replaceAll("\\p{Cntrl}", " ");
    StringBuilder text = new StringBuilder("// " + title.strip() + "\n// Made by Tonewood.\n");
    regionsByGroup.forEach((header, regions) -> text.append(header).append(regions));
    byte[] content = text.toString().getBytes(StandardCharsets.UTF_8);
    map.write(content, 0, content.length);
    return bytes + content.length;
  }

  private static String groupHeader(SampleZone zone) {
    VelocityLayer layer = zone.layer();
    StringBuilder header =
        new StringBuilder(format("\n<group> lovel=%d hivel=%d", layer.lowest(), layer.highest()));
    header.append(zone.noise() ? " trigger=release loop_mode=one_shot\n" : "\n");
    for (int velocity = layer.lowest();
        velocity < layer.highest();
        velocity += VELOCITIES_A_POINT) {
      header.append(format("amp_velcurve_%d=%.4f ", velocity, layer.gain(velocity)));
    }
    return header + format("amp_velcurve_%d=%.4f\n", layer.highest(), layer.gain(layer.highest()));
  }

  private static String release(SampleZone zone) {
    double fall = zone.fallDbPerSecond();
    if (zone.noise()) {
      return format("rt_decay=%.1f", Math.min(MOST_DECAY_DB_PER_SECOND, fall));
    }
    return fall == 0 ? "loop_mode=one_shot" : format("ampeg_release=%.3f", RELEASE_DB / fall);
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a new dependency.
  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
