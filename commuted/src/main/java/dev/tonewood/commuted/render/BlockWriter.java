package dev.tonewood.commuted.render;

import dev.tonewood.commuted.output.OutputStage;
import dev.tonewood.commuted.output.encode.Encoder;
import java.io.IOException;

/** Takes blocks through the output stage into an encoder. */
final class BlockWriter implements Pipeline.Sink {
  private final OutputStage stage;
  private final Encoder encoder;
  private final byte[] bytes;

  BlockWriter(OutputStage stage, Encoder encoder) {
    this.stage = stage;
    this.encoder = encoder;
    bytes = stage.newBuffer(StereoBlock.CAPACITY);
  }

  @Override
  public void write(StereoBlock block) throws IOException {
    encoder.write(bytes, 0, stage.encode(block.left, block.right, block.frames, bytes));
  }

  /** Writes what the output stage holds back, and leaves it to the caller to finish the file. */
  void flush() throws IOException {
    encoder.write(bytes, 0, stage.flush(bytes));
  }
}
