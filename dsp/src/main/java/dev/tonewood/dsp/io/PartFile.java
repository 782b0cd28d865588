package dev.tonewood.dsp.io;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.HashSet;
import java.util.Set;

/**
 * The hidden file in which an output grows. An interrupted JVM deletes it. One that was killed
 * outright cannot, so the name follows from the output's and the next attempt takes the file over;
 * a lock tells such a leftover from the work of a living process.
 */
final class PartFile {
  /** The unfinished files of this JVM. It also guards the fields below. */
  private static final Set<Path> UNFINISHED = new HashSet<>();

  private static boolean exiting;

  static {
    try {
      Runtime.getRuntime().addShutdownHook(new Sweeper());
    } catch (IllegalStateException alreadyExiting) {
      // A host's own shutdown hook is writing, and the JVM waits for it.
    }
  }

  private final Path path;
  private final Path target;
  private final FileChannel channel;
  private boolean settled;

  private PartFile(Path path, Path target, FileChannel channel) {
    this.path = path;
    this.target = target;
    this.channel = channel;
  }

  static PartFile beside(Path target) throws IOException {
    // A hash, since the output's own name may already be as long as a name can be.
    String stem = ".tonewood-" + Integer.toHexString(target.getFileName().toString().hashCode());
    Path folder = target.resolveSibling(".").toRealPath();
    synchronized (UNFINISHED) {
      if (exiting) {
        throw new IOException("interrupted");
      }
      for (int attempt = 0; ; attempt++) {
        Path path = folder.resolve(stem + "-" + attempt + ".part");
        if (UNFINISHED.contains(path) || isForeign(path)) {
          continue;
        }
        FileChannel channel = FileChannel.open(path, CREATE, WRITE, LinkOption.NOFOLLOW_LINKS);
        if (claim(channel)) {
          UNFINISHED.add(path);
          copyPermissions(target, path);
          return new PartFile(path, target, channel.truncate(0));
        }
        channel.close();
      }
    }
  }

  FileChannel channel() {
    return channel;
  }

  void replaceTarget() throws IOException {
    synchronized (UNFINISHED) {
      Files.move(path, target, StandardCopyOption.ATOMIC_MOVE);
      UNFINISHED.remove(path);
      settled = true;
    }
  }

  void discard() throws IOException {
    synchronized (UNFINISHED) {
      if (!settled) {
        settled = true;
        UNFINISHED.remove(path);
        Files.deleteIfExists(path);
      }
    }
  }

  private static boolean isForeign(Path path) {
    return Files.exists(path, LinkOption.NOFOLLOW_LINKS)
        && !(Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS) && Files.isWritable(path));
  }

  private static boolean claim(FileChannel channel) throws IOException {
    try {
      return channel.tryLock() != null;
    } catch (OverlappingFileLockException heldByAnotherClassLoader) {
      return false;
    } catch (IOException noLocksOnThisFileSystem) {
      return channel.size() == 0;
    }
  }

  private static void copyPermissions(Path from, Path to) {
    try {
      if (Files.exists(from)
          && Files.getFileAttributeView(from, PosixFileAttributeView.class) != null) {
        Files.setPosixFilePermissions(to, Files.getPosixFilePermissions(from));
      }
    } catch (IOException noPermissionsOnThisFileSystem) {
      // FAT and some network shares refuse, and have none to keep.
    }
  }

  private static final class Sweeper extends Thread {
    Sweeper() {
      super("tonewood-cleanup");
    }

    @Override
    public void run() {
      synchronized (UNFINISHED) {
        exiting = true;
        for (Path path : UNFINISHED) {
          path.toFile().delete();
        }
      }
    }
  }
}
