package dev.tonewood.dsp.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A temporary file that another program may write. It lies in a folder of its own, and both go when
 * it is closed or the JVM is interrupted, so the program cannot make it again afterwards.
 */
public final class ScratchFile implements AutoCloseable {
  private @Nullable Path file;

  /** Makes the folder, the first time that it is called. */
  public Path path() throws IOException {
    if (file == null) {
      synchronized (Unfinished.FILES) {
        Unfinished.refuseIfExiting();
        file = Files.createTempDirectory("tonewood-").resolve("audio");
        Unfinished.FILES.add(file);
        Unfinished.FILES.add(file.getParent());
      }
    }
    return file;
  }

  @Override
  public void close() {
    if (file != null) {
      Unfinished.delete(file);
      Unfinished.delete(file.resolveSibling(".").normalize());
    }
  }
}
