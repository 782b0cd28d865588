package dev.tonewood.studio.stream;

import dev.tonewood.commuted.output.OutputStage;
import dev.tonewood.dsp.audio.SampleFormat;
import dev.tonewood.studio.sound.Sound;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Renders a lane's blocks and sends them, limited and dithered as {@code render} does. Only the
 * lane's thread uses it. A chunk is this header, little-endian, and then 16-bit stereo.
 *
 * <pre>lane: 1 byte, last before a rest: 1, unused: 2, take: 4, first frame: 8</pre>
 */
final class ChunkSender {
  private static final int HEADER_BYTES = 16;
  private static final int FRAME_BYTES = OutputStage.CHANNELS * Short.BYTES;
  private static final int FADE_FRAMES = 960;

  private final int lane;
  private final int lookAheadFrames;
  private final PageLink link;
  private final float[] left;
  private final float[] right;
  private final float[] oldLeft;
  private final float[] oldRight;
  private final byte[] samples;

  private OutputStage stage;
  private @Nullable LaneSource source;
  private @Nullable LaneSource fading;
  private int fadedFrames;
  private int take;
  private long blockFrame;
  private long sentFrames;
  private boolean atRest;

  /** A block is a whole number of the limiter's look-aheads, so that no more is kept waiting. */
  ChunkSender(int lane, int frames, int lookAheadFrames, PageLink link) {
    this.lane = lane;
    this.link = link;
    this.lookAheadFrames = lookAheadFrames;
    stage = newStage();
    left = new float[frames];
    right = new float[frames];
    oldLeft = new float[frames];
    oldRight = new float[frames];
    samples = stage.newBuffer(frames);
  }

  int blockFrames() {
    return left.length;
  }

  boolean hasSource() {
    return source != null;
  }

  boolean isFading() {
    return fading != null;
  }

  boolean atRest() {
    return atRest;
  }

  boolean fits(long demandedFrames) {
    return sentFrames + blockFrames() <= demandedFrames;
  }

  /** Says where the next block lies. A new take drops the old one's source. */
  void follow(int newTake, long frame) {
    if (newTake != take) {
      take = newTake;
      silence();
    }
    blockFrame = frame;
  }

  void silence() {
    source = null;
    fading = null;
    stage = newStage();
  }

  void fadeTo(LaneSource next) {
    fading = atRest ? null : source;
    fadedFrames = 0;
    source = next;
    atRest = false;
  }

  void sendBlock() {
    LaneSource playing = Objects.requireNonNull(source);
    playing.skipTo(blockFrame, left, right);
    playing.render(left, right, blockFrames());
    if (fading != null) {
      fadeOut(fading);
    }
    atRest = fading == null && playing.atRest();
    int bytes = stage.encode(left, right, blockFrames(), samples);
    int frames = bytes / FRAME_BYTES;
    sentFrames += frames;
    ByteBuffer chunk = ByteBuffer.allocate(HEADER_BYTES + bytes).order(ByteOrder.LITTLE_ENDIAN);
    chunk.put((byte) lane).put((byte) (atRest ? 1 : 0)).putShort((short) 0).putInt(take);
    chunk.putLong(blockFrame + blockFrames() - stage.chunkFrames() - frames);
    link.sound(chunk.put(samples, 0, bytes).flip());
  }

  private void fadeOut(LaneSource old) {
    old.render(oldLeft, oldRight, blockFrames());
    for (int n = 0; n < blockFrames() && fadedFrames < FADE_FRAMES; n++) {
      float oldShare = 1 - (float) fadedFrames++ / FADE_FRAMES;
      left[n] += oldShare * (oldLeft[n] - left[n]);
      right[n] += oldShare * (oldRight[n] - right[n]);
    }
    if (fadedFrames == FADE_FRAMES) {
      fading = null;
    }
  }

  private OutputStage newStage() {
    return OutputStage.lookingAhead(lookAheadFrames, SampleFormat.S16, Sound.RATE_HZ);
  }
}
