package dev.tonewood.studio.stream;

import java.nio.ByteBuffer;
import java.util.Map;

/** The way to one page. Any thread may call, and none is kept waiting. */
public interface PageLink {
  /** Sends a chunk of a lane's sound. The buffer is given away. */
  void sound(ByteBuffer chunk);

  /** Sends an event, which has a {@code type}. */
  void tell(Map<String, ?> event);
}
