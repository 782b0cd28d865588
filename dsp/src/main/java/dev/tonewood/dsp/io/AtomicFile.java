package dev.tonewood.dsp.io;

import dev.tonewood.dsp.BadInputException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/**
 * An output that takes its name only on {@link #commit}. Until then an earlier file of that name is
 * untouched, and closing discards what was written. A symbolic link is written through. A device or
 * a named pipe cannot be replaced, so it is written directly. Every failure names the file.
 */
public final class AtomicFile extends OutputStream {
  private static final int MOST_LINKS = 40;

  private final String name;
  private final FileChannel channel;
  private final @Nullable PartFile part;
  private final boolean grouped;

  private AtomicFile(String name, FileChannel channel, @Nullable PartFile part, boolean grouped) {
    this.grouped = grouped;
    this.name = name;
    this.channel = channel;
    this.part = part;
  }

  /** Starts a file in a folder that exists. */
  public static AtomicFile create(Path file) throws BadInputException {
    return create(file, false);
  }

  static AtomicFile create(Path file, boolean grouped) throws BadInputException {
    String name = file.toString();
    try {
      if (Files.isDirectory(file)) {
        throw new BadInputException(name, "is a folder, not a file");
      }
      if (Files.exists(file) && !Files.isWritable(file)) {
        throw new BadInputException(name, "is write-protected");
      }
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        return new AtomicFile(
            name, FileChannel.open(file, StandardOpenOption.WRITE), null, grouped);
      }
      Path target = followLinks(file);
      if (!Files.isDirectory(target.resolveSibling("."))) {
        throw new BadInputException(name, "its folder does not exist");
      }
      PartFile part = PartFile.beside(target);
      return new AtomicFile(name, part.channel(), part, grouped);
    } catch (IOException e) {
      throw FileErrors.about(name, e);
    }
  }

  /** Writes a whole file. */
  public static void write(Path file, byte[] content) throws BadInputException {
    try (AtomicFile out = create(file)) {
      out.write(content, 0, content.length);
      out.commit();
    }
  }

  /** Writes a whole file as UTF-8. */
  public static void write(Path file, String text) throws BadInputException {
    write(file, text.getBytes(StandardCharsets.UTF_8));
  }

  /** Refuses an output that is one of the inputs, by whatever path or link. */
  public static void refuseToReplace(Path output, Collection<Path> inputs)
      throws BadInputException {
    if (!Files.isRegularFile(output)) {
      return;
    }
    try {
      for (Path input : inputs) {
        if (Files.exists(input) && Files.isSameFile(output, input)) {
          throw new BadInputException(
              output.toString(), "would replace the input " + input + "; choose another output");
        }
      }
    } catch (IOException e) {
      throw FileErrors.about(output.toString(), e);
    }
  }

  /** Makes a folder and its parents, unless it is there already. */
  public static void createFolder(Path folder) throws BadInputException {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
    } catch (IOException e) {
      throw FileErrors.about(folder.toString(), e);
    }
  }

  private static Path followLinks(Path file) throws IOException {
    Path target = file.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(target); links++) {
      if (links == MOST_LINKS) {
        throw new BadInputException(file.toString(), "is a loop of symbolic links");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }

  @Override
  public void write(int oneByte) throws BadInputException {
    write(new byte[] {(byte) oneByte}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws BadInputException {
    try {
      ByteBuffer buffer = ByteBuffer.wrap(bytes, offset, length);
      while (buffer.hasRemaining()) {
        channel.write(buffer);
      }
    } catch (IOException e) {
      throw FileErrors.about(name, e);
    }
  }

  /** Writes over the first bytes, unless they have gone to a device or a pipe. */
  public void rewriteStart(byte[] bytes) throws BadInputException {
    try {
      ByteBuffer buffer = ByteBuffer.wrap(bytes);
      while (part != null && buffer.hasRemaining()) {
        channel.write(buffer, buffer.position());
      }
    } catch (IOException e) {
      throw FileErrors.about(name, e);
    }
  }

  /** Gives the finished file its name, unless that is for its {@link FileGroup} to do. */
  public void commit() throws BadInputException {
    try {
      if (part != null && !grouped) {
        part.replaceTarget();
      }
    } catch (IOException e) {
      throw FileErrors.about(name, e);
    }
  }

  @Override
  public void close() throws BadInputException {
    if (!grouped) {
      release();
    }
  }

  @Nullable PartFile part() {
    return part;
  }

  void release() throws BadInputException {
    try (channel) {
      if (part != null) {
        part.discard();
      }
    } catch (IOException e) {
      throw FileErrors.about(name, e);
    }
  }
}
