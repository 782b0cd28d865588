package dev.tonewood.dsp.io;

import dev.tonewood.dsp.BadInputException;
import java.io.IOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;

/** Puts the JDK's I/O exceptions into words, since many of them carry only a path. */
public final class FileErrors {
  private FileErrors() {}

  /** One line that names the file, where the exception knows it, and the cause. */
  public static String describe(IOException failure) {
    if (failure instanceof FileSystemException system && system.getFile() != null) {
      return system.getFile() + ": " + cause(failure);
    }
    return failure instanceof BadInputException ? message(failure) : cause(failure);
  }

  /** The same failure, told of the file by the name that the user gave it. */
  public static BadInputException about(String source, IOException failure) {
    if (failure instanceof BadInputException named) {
      return named;
    }
    BadInputException named = new BadInputException(source, cause(failure));
    named.initCause(failure);
    return named;
  }

  private static String cause(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof ClosedByInterruptException) {
      return "interrupted";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof FileAlreadyExistsException || failure instanceof NotDirectoryException) {
      return "is a file, not a folder";
    }
    if (failure instanceof FileSystemException system && system.getReason() != null) {
      return system.getReason();
    }
    return message(failure);
  }

  private static String message(IOException failure) {
    String message = failure.getMessage();
    return message == null ? "could not be read or written" : message;
  }
}
