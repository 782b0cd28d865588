package dev.tonewood.dsp.io;

import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Set;

/** The shutdown hook that deletes this JVM's unfinished and temporary files. */
final class Unfinished extends Thread {
  /**
   * Files, and folders that go if they are left empty. Whoever holds its lock holds the hook off.
   */
  static final Set<Path> FILES = new HashSet<>();

  private static boolean exiting;

  static {
    try {
      Runtime.getRuntime().addShutdownHook(new Unfinished());
    } catch (IllegalStateException alreadyExiting) {
      // A host's own shutdown hook is writing, and the JVM waits for it.
    }
  }

  private Unfinished() {
    super("tonewood-cleanup");
  }

  /** To be called under the lock, before a file is made or renamed. */
  static void refuseIfExiting() throws InterruptedIOException {
    if (exiting) {
      throw new InterruptedIOException("interrupted");
    }
  }

  static void delete(Path path) {
    synchronized (FILES) {
      FILES.remove(path);
      path.toFile().delete();
    }
  }

  @Override
  public void run() {
    synchronized (FILES) {
      exiting = true;
      // Backwards by name, what a folder holds comes before it.
      FILES.stream().sorted(Comparator.reverseOrder()).forEach(path -> path.toFile().delete());
    }
  }
}
