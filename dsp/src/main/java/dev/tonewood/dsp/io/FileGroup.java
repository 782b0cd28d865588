package dev.tonewood.dsp.io;

import dev.tonewood.dsp.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/**
 * Outputs that belong together, such as a mix and its stems. They take their names all at once or
 * not at all: until {@link #commit}, and after it fails, every earlier file is as it was.
 */
public final class FileGroup implements AutoCloseable {
  private final List<AtomicFile> files = new ArrayList<>();
  private final List<PartFile> parts = new ArrayList<>();
  private final List<Path> newFolders = new ArrayList<>();
  private final Collection<Path> inputs;

  /** A group of outputs that can replace any file. */
  public FileGroup() {
    this(List.of());
  }

  /** A group that refuses to replace one of these. */
  public FileGroup(Collection<Path> inputs) {
    this.inputs = inputs;
  }

  /** Starts a member. Committing or closing it only ends its writing. */
  public AtomicFile create(Path file) throws BadInputException {
    AtomicFile.refuseToReplace(file, inputs);
    AtomicFile member = AtomicFile.create(file, true);
    files.add(member);
    PartFile part = member.part();
    if (part != null) {
      for (PartFile other : parts) {
        if (other.target().equals(part.target())) {
          throw new BadInputException(file.toString(), "is the same file as another output");
        }
      }
      parts.add(part);
    }
    return member;
  }

  /** Makes a folder for members, unless it is there. A new one goes again if it is left empty. */
  public void createFolder(Path folder) throws BadInputException {
    if (Files.isDirectory(folder)) {
      return;
    }
    synchronized (Unfinished.FILES) {
      try {
        Unfinished.refuseIfExiting();
        Path made = Files.createDirectory(folder).toRealPath();
        Unfinished.FILES.add(made);
        newFolders.add(0, made);
      } catch (IOException e) {
        throw FileErrors.about(folder.toString(), e);
      }
    }
  }

  /** Writes a whole member. */
  public void write(Path file, byte[] content) throws BadInputException {
    create(file).write(content, 0, content.length);
  }

  /** Gives every member its name, the first one last: where that exists, the others do. */
  public void commit() throws BadInputException {
    synchronized (Unfinished.FILES) {
      int next = parts.size() - 1;
      try {
        Unfinished.refuseIfExiting();
        for (; next >= 0; next--) {
          if (next > 0) {
            parts.get(next).setTargetAside();
          }
          parts.get(next).replaceTarget();
        }
      } catch (IOException e) {
        BadInputException failure = FileErrors.about(parts.get(next).target().toString(), e);
        for (PartFile part : parts.subList(next, parts.size())) {
          part.restoreTarget(failure);
        }
        throw failure;
      }
      for (PartFile part : parts) {
        part.dropFormerTarget();
      }
    }
  }

  /** Discards whatever has not been committed. */
  @Override
  public void close() throws BadInputException {
    BadInputException failure = null;
    for (AtomicFile file : files) {
      try {
        file.release();
      } catch (BadInputException e) {
        failure = e;
      }
    }
    for (Path folder : newFolders) {
      Unfinished.delete(folder);
    }
    if (failure != null) {
      throw failure;
    }
  }
}
