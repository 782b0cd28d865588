package dev.tonewood.dsp.audio;

import dev.tonewood.dsp.BadInputException;
import dev.tonewood.dsp.audio.PcmLayout.Coding;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Locale;

/** Reads Apple's AIFF, and AIFC where it holds integers, floats or G.711. */
final class AiffReader {
  // Offsets into the common chunk.
  private static final int FRAMES_AT = 2;
  private static final int BITS_AT = 6;
  private static final int RATE_AT = 8;
  private static final int CODEC_AT = 18;

  private static final int SOUND_HEADER_BYTES = 8;
  private static final int EXTENDED_BIAS = 16383;

  private AiffReader() {}

  static Decoder open(Source source) throws BadInputException {
    ByteBuffer file = source.content();
    boolean namesCodec = IffChunk.tag(file, 8).equals("AIFC");
    IffChunk common = IffChunk.find(file, "COMM");
    if (common == null || common.presentBytes() < CODEC_AT) {
      throw source.refusal("is cut short or damaged: it has no whole COMM chunk");
    }
    String codec =
        namesCodec && common.statedBytes() > CODEC_AT
            ? IffChunk.tag(common.rest(), CODEC_AT)
            : "NONE";
    PcmLayout layout = layout(common.rest(), codec, source);
    IffChunk sound = IffChunk.find(file, "SSND");
    if (sound == null || sound.presentBytes() < SOUND_HEADER_BYTES) {
      throw source.refusal("holds no audio samples: it has no whole SSND chunk");
    }
    long offset = SOUND_HEADER_BYTES + Integer.toUnsignedLong(sound.rest().getInt(0));
    int start = (int) Math.min(offset, sound.presentBytes());
    int soundBytes = sound.presentBytes() - start;

    // Where the two sizes differ, all of the sound chunk counts, as it does for libsndfile.
    long frames = Integer.toUnsignedLong(common.rest().getInt(FRAMES_AT));
    long countedBytes = frames * layout.channels() * layout.sampleBytes();
    return new PcmDecoder(
        source,
        layout,
        sound.rest().limit() - start,
        soundBytes,
        Math.max(countedBytes, soundBytes),
        List.of());
  }

  private static PcmLayout layout(ByteBuffer common, String codec, Source source)
      throws BadInputException {
    String name = codec.toLowerCase(Locale.ROOT);
    Coding coding =
        switch (name) {
          case "none", "twos", "sowt", "in24", "in32", "42ni", "23ni" -> Coding.SIGNED;
          case "raw " -> Coding.UNSIGNED;
          case "fl32", "fl64" -> Coding.FLOAT;
          case "ulaw" -> Coding.MU_LAW;
          case "alaw" -> Coding.A_LAW;
          case "ima4" -> throw source.refusal(OtherFormats.compressed("IMA ADPCM (ima4)"));
          default -> throw source.refusal(OtherFormats.compressed("AIFC '" + codec + "'"));
        };
    // A codec that implies a size overrules the stated one, which QuickTime leaves at 16.
    int sampleBytes =
        switch (name) {
          case "ulaw", "alaw" -> 1;
          case "in24", "42ni" -> 3;
          case "in32", "23ni", "fl32" -> 4;
          case "fl64" -> 8;
          default -> (common.getShort(BITS_AT) + 7) / 8;
        };
    boolean swapped = name.equals("sowt") || name.endsWith("ni");
    ByteOrder order = swapped ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    return new PcmLayout(coding, sampleBytes, order, common.getShort(0), rateHz(common));
  }

  // An 80-bit float: a sign, 15 bits of exponent, and 64 of mantissa with no hidden bit.
  private static double rateHz(ByteBuffer common) {
    short signAndExponent = common.getShort(RATE_AT);
    double mantissa = (double) (common.getLong(RATE_AT + 2) >>> 1) * 0x1p-62;
    double magnitude = Math.scalb(mantissa, (signAndExponent & 0x7FFF) - EXTENDED_BIAS);
    return signAndExponent < 0 ? -magnitude : magnitude;
  }
}
