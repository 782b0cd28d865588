package dev.tonewood.dsp.audio;

import dev.tonewood.dsp.BadInputException;
import dev.tonewood.dsp.audio.PcmLayout.Coding;
import dev.tonewood.dsp.io.Ffmpeg;
import dev.tonewood.dsp.io.FileErrors;
import dev.tonewood.dsp.io.ScratchFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Decodes a file's first audio stream with ffmpeg. The demuxer is named here and not guessed there,
 * so no content can pass for a playlist or a script and have other files or addresses opened.
 */
final class FfmpegDecoder implements Decoder {
  // The samples come back as Sun AU, whose header is six integers.
  private static final int HEADER_BYTES = 24;
  private static final int DATA_OFFSET_AT = 4;
  private static final int RATE_AT = 16;
  private static final int CHANNELS_AT = 20;
  private static final int MOST_CHANNELS = 256;

  private static final Pattern DURATION =
      Pattern.compile("(?m)^ {2}Duration: (\\d{1,6}):(\\d\\d):(\\d\\d\\.\\d+)");
  // For a file that states no duration, as a browser's recording does not: 128 kbit/s.
  private static final double USUAL_BYTES_A_SECOND = 16_000;

  private final Source source;
  private final String kind;
  private final String demuxer;
  private @Nullable AudioShape shape;

  FfmpegDecoder(Source source, String kind, String demuxer) {
    this.source = source;
    this.kind = kind;
    this.demuxer = demuxer;
  }

  @Override
  public AudioShape shape() throws BadInputException {
    if (shape == null) {
      try (ScratchFile scratch = new ScratchFile();
          Ffmpeg ffmpeg = start(scratch, "info", List.of("-t", "0"))) {
        PcmLayout layout = readHeader(ffmpeg);
        ffmpeg.succeeds();
        long frames = Math.round(statedSeconds(ffmpeg.log()) * layout.rateHz());
        shape = new AudioShape(layout.channels(), layout.rateHz(), frames);
      } catch (IOException e) {
        throw FileErrors.about(source.name(), e);
      }
    }
    return shape;
  }

  @Override
  public void decode(Intake intake) throws IOException {
    try (ScratchFile scratch = new ScratchFile();
        Ffmpeg ffmpeg = start(scratch, "error", List.of())) {
      PcmLayout layout = readHeader(ffmpeg);
      intake.start(layout.channels(), layout.rateHz(), 0);
      layout.decode(ffmpeg.output(), Long.MAX_VALUE, intake);
      if (!ffmpeg.succeeds()) {
        throw undecodable(ffmpeg);
      }
      if (!ffmpeg.log().isBlank()) {
        intake.warn("the file is damaged or cut short; ffmpeg says: " + ffmpeg.complaint());
      }
    }
  }

  private Ffmpeg start(ScratchFile scratch, String logLevel, List<String> outputOptions)
      throws IOException {
    // A pipe is copied, since an MP4 file may keep its index at its end.
    Path file = source.file();
    if (file == null) {
      file = scratch.path();
      Files.copy(source.last(source.bytes().limit()), file);
    }
    List<String> arguments = new ArrayList<>(List.of("-v", logLevel));
    arguments.addAll(List.of("-protocol_whitelist", "file", "-f", demuxer));
    arguments.addAll(List.of("-i", Ffmpeg.localFile(file), "-map", "0:a:0", "-map_metadata", "-1"));
    arguments.addAll(outputOptions);
    arguments.addAll(List.of("-c:a", "pcm_f32be", "-f", "au", "pipe:1"));
    return Ffmpeg.start(source.name(), "reading " + kind, arguments);
  }

  private PcmLayout readHeader(Ffmpeg ffmpeg) throws IOException {
    InputStream in = ffmpeg.output();
    ByteBuffer header = ByteBuffer.wrap(in.readNBytes(HEADER_BYTES));
    if (header.limit() < HEADER_BYTES || !IffChunk.tag(header, 0).equals(".snd")) {
      in.close();
      ffmpeg.succeeds();
      throw undecodable(ffmpeg);
    }
    in.readNBytes(Math.max(0, header.getInt(DATA_OFFSET_AT) - HEADER_BYTES));
    int channels = header.getInt(CHANNELS_AT);
    int rateHz = header.getInt(RATE_AT);
    source.checkLayout(channels, rateHz);
    if (channels > MOST_CHANNELS) {
      throw source.refusal("has more than " + MOST_CHANNELS + " channels");
    }
    return new PcmLayout(Coding.FLOAT, Float.BYTES, ByteOrder.BIG_ENDIAN, channels, rateHz);
  }

  private double statedSeconds(String log) {
    Matcher time = DURATION.matcher(log);
    if (!time.find()) {
      return source.bytes().limit() / USUAL_BYTES_A_SECOND;
    }
    int minutes = 60 * Integer.parseInt(time.group(1)) + Integer.parseInt(time.group(2));
    return 60.0 * minutes + Double.parseDouble(time.group(3));
  }

  private BadInputException undecodable(Ffmpeg ffmpeg) {
    return source.refusal(
        ffmpeg.log().contains("matches no streams")
            ? "is " + kind + " with no audio in it"
            : "could not be decoded as " + kind + "; ffmpeg says: " + ffmpeg.complaint());
  }
}
