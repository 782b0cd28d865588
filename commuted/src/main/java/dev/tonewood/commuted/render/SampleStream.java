package dev.tonewood.commuted.render;

import dev.tonewood.commuted.output.JavaSoundFormat;
import dev.tonewood.commuted.output.OutputStage;
import dev.tonewood.dsp.audio.SampleFormat;
import java.io.InputStream;
import java.util.Objects;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;

/** A playback's samples, rendered as they are read. */
final class SampleStream extends InputStream {
  private final Playback playback;
  private final OutputStage stage;
  private final StereoBlock block = new StereoBlock(null);
  private final byte[] bytes;
  private int position;
  private int length;
  private boolean flushed;

  private SampleStream(Playback playback, OutputStage stage) {
    this.playback = playback;
    this.stage = stage;
    bytes = stage.newBuffer(StereoBlock.CAPACITY);
  }

  static AudioInputStream of(Playback playback, OutputStage stage, SampleFormat format) {
    return new AudioInputStream(
        new SampleStream(playback, stage),
        JavaSoundFormat.of(format, playback.engine().sampleRateHz(), stage.channels()),
        AudioSystem.NOT_SPECIFIED);
  }

  @Override
  public int read() {
    return refill() ? bytes[position++] & 0xFF : -1;
  }

  @Override
  public int read(byte[] into, int offset, int wanted) {
    Objects.checkFromIndexSize(offset, wanted, into.length);
    int done = 0;
    while (done < wanted && refill()) {
      int count = Math.min(wanted - done, length - position);
      System.arraycopy(bytes, position, into, offset + done, count);
      position += count;
      done += count;
    }
    return done == 0 && wanted > 0 ? -1 : done;
  }

  @Override
  public int available() {
    return length - position;
  }

  private boolean refill() {
    while (position == length && !flushed) {
      position = 0;
      flushed = !playback.next(block);
      length =
          flushed ? stage.flush(bytes) : stage.encode(block.left, block.right, block.frames, bytes);
    }
    return position < length;
  }
}
