package dev.tonewood.commuted.play;

import dev.tonewood.body.PlayableBody;
import dev.tonewood.body.StereoBody;
import dev.tonewood.commuted.design.InstrumentDesign;
import dev.tonewood.commuted.file.BundledFiles;
import dev.tonewood.dsp.Mode;
import dev.tonewood.dsp.io.Packer;
import dev.tonewood.dsp.io.Unpacker;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Parts of the built-ins' designs that the build has worked out and left in the jar. They are what
 * the same code would give at run time, so whatever is missing only takes longer.
 */
public final class Prebuilt {
  /** The one rate that they are made for, which is the default. */
  public static final double RATE_HZ = 48_000;

  private static final String BODY = "body";
  private static final String SPECTRUM = "spectrum";
  private static final String REGULATIONS = "regulations";

  private Prebuilt() {}

  /** An unchanged built-in's body in series form, if it was made for this rate. */
  static @Nullable StereoBody body(InstrumentDesign design, double sampleRateHz) {
    Unpacker in = find(design, sampleRateHz, BODY);
    return in == null
        ? null
        : new StereoBody(
            new PlayableBody(sampleRateHz, in.doubles(), 1, modes(in), modes(in), false),
            in.doubles());
  }

  /** The transforms of that body's tables. */
  static @Nullable Unpacker spectrum(InstrumentDesign design, double sampleRateHz) {
    return find(design, sampleRateHz, SPECTRUM);
  }

  /** Its keys' regulations, which hold for that body and the usual pitches. */
  static double @Nullable [] regulations(InstrumentDesign design, double sampleRateHz) {
    Unpacker in = find(design, sampleRateHz, REGULATIONS);
    return in == null ? null : in.doubles();
  }

  static void save(InstrumentDesign design, PlayedBody body, double[] regulations, Path classes)
      throws IOException {
    Packer out = new Packer();
    out.add(body.stereo().mid().table());
    add(body.stereo().mid().modes(), out);
    add(body.stereo().mid().sideModes(), out);
    out.add(body.stereo().sideTable());
    save(design, BODY, out, classes);

    out = new Packer();
    body.spectrum().pack(out);
    save(design, SPECTRUM, out, classes);

    out = new Packer();
    out.add(regulations);
    save(design, REGULATIONS, out, classes);
  }

  /** What was saved of a key, if nothing has been chosen that would change it. */
  public static @Nullable Unpacker key(Voicing voicing, int key) {
    return voicing.isUsual(key)
        ? find(voicing.design(), voicing.sampleRateHz(), Integer.toString(key))
        : null;
  }

  public static void saveKey(InstrumentDesign design, int key, Packer packed, Path classes)
      throws IOException {
    save(design, Integer.toString(key), packed, classes);
  }

  private static void add(List<Mode> modes, Packer out) {
    out.add(modes.size());
    for (Mode mode : modes) {
      out.add(mode.frequencyHz(), mode.bandwidthHz(), mode.gain(), mode.phaseRadians());
    }
  }

  private static List<Mode> modes(Unpacker in) {
    List<Mode> modes = new ArrayList<>();
    for (int left = in.ints()[0]; left > 0; left--) {
      double[] figures = in.doubles();
      modes.add(new Mode(figures[0], figures[1], figures[2], figures[3]));
    }
    return modes;
  }

  private static @Nullable Unpacker find(
      InstrumentDesign design, double sampleRateHz, String part) {
    if (!design.isBuiltIn() || sampleRateHz != RATE_HZ) {
      return null;
    }
    try (InputStream in = BundledFiles.open(Prebuilt.class, nameOf(design, part))) {
      if (in == null) {
        return null;
      }
      // A jar knows the size, and one read of it all is much the quickest.
      byte[] packed = new byte[in.available()];
      boolean whole = in.readNBytes(packed, 0, packed.length) == packed.length && in.read() < 0;
      return whole ? new Unpacker(packed) : null;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void save(InstrumentDesign design, String part, Packer packed, Path classes)
      throws IOException {
    Path file =
        classes
            .resolve(Prebuilt.class.getPackageName().replace('.', '/'))
            .resolve(nameOf(design, part));
    Files.createDirectories(file.getParent());
    Files.write(file, packed.toBytes());
  }

  private static String nameOf(InstrumentDesign design, String part) {
    return design.name() + "-" + part + ".prebuilt";
  }
}
