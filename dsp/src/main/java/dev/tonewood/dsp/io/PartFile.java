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
import org.jspecify.annotations.Nullable;

/**
 * The hidden file in which an output grows. An interrupted JVM deletes it. One that was killed
 * outright cannot, so the name follows from the output's and the next attempt takes the file over;
 * a lock tells such a stale file from the work of a living process.
 */
final class PartFile {
  private final Path path;
  private final Path target;
  private final FileChannel channel;
  private boolean settled;
  private @Nullable Path former;

  private PartFile(Path path, Path target, FileChannel channel) {
    this.path = path;
    this.target = target;
    this.channel = channel;
  }

  static PartFile beside(Path target) throws IOException {
    // A hash, since the output's own name may already be as long as a name can be.
    String stem = ".tonewood-" + Integer.toHexString(target.getFileName().toString().hashCode());
    Path folder = target.resolveSibling(".").toRealPath();
    synchronized (Unfinished.FILES) {
      Unfinished.refuseIfExiting();
      for (int attempt = 0; ; attempt++) {
        Path path = folder.resolve(stem + "-" + attempt + ".part");
        if (Unfinished.FILES.contains(path) || isForeign(path)) {
          continue;
        }
        FileChannel channel = FileChannel.open(path, CREATE, WRITE, LinkOption.NOFOLLOW_LINKS);
        if (claim(channel)) {
          Unfinished.FILES.add(path);
          copyPermissions(target, path);
          return new PartFile(path, folder.resolve(target.getFileName()), channel.truncate(0));
        }
        channel.close();
      }
    }
  }

  FileChannel channel() {
    return channel;
  }

  Path target() {
    return target;
  }

  /** Keeps any earlier file under a hidden name, so that it can be restored. */
  void setTargetAside() throws IOException {
    if (Files.isRegularFile(target)) {
      Path aside = path.resolveSibling(path.getFileName() + ".former");
      former = Files.move(target, aside, StandardCopyOption.ATOMIC_MOVE);
    }
  }

  /** Undoes {@link #replaceTarget}, as far as it can, after this failure. */
  void restoreTarget(IOException failure) {
    try {
      if (former != null) {
        Files.move(former, target, StandardCopyOption.ATOMIC_MOVE);
      } else if (settled) {
        Files.deleteIfExists(target);
      }
    } catch (IOException e) {
      failure.addSuppressed(e);
    }
  }

  void dropFormerTarget() {
    if (former != null) {
      Unfinished.delete(former);
    }
  }

  void replaceTarget() throws IOException {
    synchronized (Unfinished.FILES) {
      Files.move(path, target, StandardCopyOption.ATOMIC_MOVE);
      Unfinished.FILES.remove(path);
      settled = true;
    }
  }

  void discard() throws IOException {
    synchronized (Unfinished.FILES) {
      if (!settled) {
        settled = true;
        Unfinished.FILES.remove(path);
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
}
