package dev.tonewood.cli.report;

import dev.tonewood.dsp.signal.Spectrogram;
import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/**
 * Draws spectrograms as embedded PNG images. Those drawn by one heat map share their axes and their
 * colours, and so can be compared by eye.
 *
 * @param seconds the horizontal axis, in seconds
 * @param frequencyHz the vertical axis, in Hz
 * @param topDb the level of the darkest colour, which the legend calls 0 dB
 * @param rangeDb how far below that the image fades to white
 */
public record HeatMap(Axis seconds, Axis frequencyHz, double topDb, double rangeDb) {
  // From white through amber to near black: darker is louder, in grey print too.
  private static final int[] STOPS = {0xFFFFFF, 0xFCE3A8, 0xF29B4B, 0xC4423F, 0x6A1F63, 0x15102E};
  private static final int SHADES = 60;

  /** The image for one half of a {@link Html#row}. */
  public Html half(String title, Spectrogram spectrogram) {
    String scale =
        IntStream.of(STOPS)
            .mapToObj(stop -> String.format("#%06x", stop))
            .collect(Collectors.joining(",", "linear-gradient(90deg,", ");width:90px;height:10px"));
    Html key = Canvas.key(scale, Numbers.fixed(-rangeDb, 0) + " to 0 dB");
    return Canvas.figure(title, List.of(key), Canvas.HALF_WIDTH, width -> draw(spectrogram, width));
  }

  private Canvas draw(Spectrogram spectrogram, int width) {
    Canvas canvas = new Canvas(seconds, frequencyHz, width);
    canvas.draw(
        "<image x='%d' y='%d' width='%d' height='%d' href='%s'/>",
        Canvas.LEFT,
        Canvas.TOP,
        canvas.innerWidth(),
        Canvas.INNER_HEIGHT,
        Html.dataUri("image/png", png(paint(spectrogram, canvas.innerWidth()))));
    return canvas;
  }

  private BufferedImage paint(Spectrogram spectrogram, int width) {
    int height = Canvas.INNER_HEIGHT;
    int[] palette = IntStream.range(0, SHADES).map(HeatMap::rgb).toArray();
    IndexColorModel colours = new IndexColorModel(8, SHADES, palette, 0, false, -1, 0);
    BufferedImage image =
        new BufferedImage(width, height, BufferedImage.TYPE_BYTE_INDEXED, colours);
    for (int row = 0; row < height; row++) {
      double fromHz = frequencyHz.valueAt(1 - (row + 1.0) / height);
      double toHz = frequencyHz.valueAt(1 - (double) row / height);
      for (int column = 0; column < width; column++) {
        double db = spectrogram.levelDb(seconds.valueAt((double) column / width), fromHz, toHz);
        int shade = (int) (SHADES * (1 + (db - topDb) / rangeDb));
        image.getRaster().setSample(column, row, 0, Math.max(0, Math.min(SHADES - 1, shade)));
      }
    }
    return image;
  }

  private static int rgb(int shade) {
    double position = shade * (STOPS.length - 1.0) / SHADES;
    int stop = (int) position;
    int rgb = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int from = STOPS[stop] >> shift & 0xFF;
      int to = STOPS[stop + 1] >> shift & 0xFF;
      rgb |= (int) (from + (position - stop) * (to - from)) << shift;
    }
    return rgb;
  }

  private static byte[] png(BufferedImage image) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
