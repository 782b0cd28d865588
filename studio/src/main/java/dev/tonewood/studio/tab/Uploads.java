package dev.tonewood.studio.tab;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * A tab's private folder. Uploads are put there so that the commands' own readers can open them.
 * The page chooses no path in it, and is told of none.
 */
public final class Uploads {
  /** Reads a file. */
  public interface FileOpener<T> {
    /** What the file holds. */
    T open(Path file) throws IOException;
  }

  private final Path folder;
  private final AtomicInteger count = new AtomicInteger();
  private final Map<String, String> namesByPath = new ConcurrentHashMap<>();

  Uploads() throws IOException {
    folder = Files.createTempDirectory("tonewood-studio-");
  }

  /** Stores an upload for just as long as it takes to read it. */
  public <T> T read(String name, InputStream content, FileOpener<T> opener) throws IOException {
    Path file = newPath();
    try {
      store(name, content, file);
      return opener.open(file);
    } finally {
      Files.deleteIfExists(file);
    }
  }

  /** A path in the folder that nothing has used, and that starts no other. */
  Path newPath() {
    return folder.resolve(count.incrementAndGet() + "-file");
  }

  /** Writes an upload, whole or not at all, and gives its size. */
  long store(String name, InputStream content, Path file) throws IOException {
    call(file, name);
    try {
      return Files.copy(content, file);
    } catch (IOException e) {
      Files.deleteIfExists(file);
      throw e;
    }
  }

  /** Gives a path the name by which messages are to call it. */
  void call(Path path, String name) {
    namesByPath.put(path.toString(), name);
  }

  /** A message with the person's names in place of the folder's paths. */
  String reword(String message) {
    // The longest first, so that a file is not taken for the folder that it is in.
    return namesByPath.entrySet().stream()
        .filter(entry -> message.contains(entry.getKey()))
        .sorted((a, b) -> b.getKey().length() - a.getKey().length())
        .reduce(message, (text, it) -> text.replace(it.getKey(), it.getValue()), (a, b) -> b)
        .replace(folder + File.separator, "");
  }

  void close() {
    delete(folder);
  }

  /** Deletes a file or a folder, as far as the system allows. */
  static void delete(Path path) {
    File[] children = path.toFile().listFiles();
    for (File child : children == null ? new File[0] : children) {
      delete(child.toPath());
    }
    if (!path.toFile().delete()) {
      path.toFile().deleteOnExit();
    }
  }
}
