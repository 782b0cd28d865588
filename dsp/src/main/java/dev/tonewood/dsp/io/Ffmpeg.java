package dev.tonewood.dsp.io;

import dev.tonewood.dsp.BadInputException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** One run of the user's {@code ffmpeg}, with no shell between. Closing ends it. */
public final class Ffmpeg implements AutoCloseable {
  private static final int LONGEST_LOG_BYTES = 1 << 16;
  private static final int LONGEST_COMPLAINT = 120;

  private final Process process;
  private final Thread logReader = new Thread(this::readLog, "tonewood-ffmpeg");
  private volatile String log = "";

  private Ffmpeg(Process process) {
    this.process = process;
  }

  /**
   * Starts the {@code ffmpeg} on the PATH.
   *
   * @param source the file to name if there is none
   * @param purpose what needs it, such as "reading MP3"
   */
  public static Ffmpeg start(String source, String purpose, List<String> arguments)
      throws BadInputException {
    List<String> command = new ArrayList<>(List.of(find(source, purpose)));
    command.addAll(List.of("-nostdin", "-hide_banner", "-nostats"));
    command.addAll(arguments);
    try {
      ProcessBuilder builder = new ProcessBuilder(command);
      builder.environment().put("AV_LOG_FORCE_NOCOLOR", "1");
      Ffmpeg ffmpeg = new Ffmpeg(builder.start());
      ffmpeg.logReader.setDaemon(true);
      ffmpeg.logReader.start();
      return ffmpeg;
    } catch (IOException e) {
      throw new BadInputException(source, "ffmpeg could not be started: " + e.getMessage());
    }
  }

  /**
   * Where the program is. The working folder is never searched, since it may hold anyone's files.
   *
   * @throws BadInputException with what to install, if it is nowhere
   */
  public static String find(String source, String purpose) throws BadInputException {
    String name = File.separatorChar == '\\' ? "ffmpeg.exe" : "ffmpeg";
    for (String folder : System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1)) {
      File program = new File(folder, name);
      if (new File(folder).isAbsolute() && program.isFile() && program.canExecute()) {
        return program.getPath();
      }
    }
    throw new BadInputException(
        source,
        purpose
            + " needs ffmpeg, which is not on the PATH; install it (apt, brew or winget install"
            + " ffmpeg), or use WAV or FLAC");
  }

  /** A path as an argument that cannot be taken for an option, an address or another protocol. */
  public static String localFile(Path file) {
    return "file:" + file.toAbsolutePath();
  }

  /** Its standard input. */
  public OutputStream input() {
    return process.getOutputStream();
  }

  /** Its standard output. */
  public InputStream output() {
    return process.getInputStream();
  }

  /** Waits for it to end, and says whether it did its work. */
  public boolean succeeds() throws InterruptedIOException {
    try {
      int code = process.waitFor();
      logReader.join();
      return code == 0;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    }
  }

  /** The start of its standard error, once it has ended. */
  public String log() {
    return log;
  }

  /** The log's first line, without the module's or the file's name that leads it. */
  public String complaint() {
    String line = log.strip().lines().findFirst().orElse("nothing");
    line = line.replaceFirst("^(\\[[^]]*] )+|^file:.*: ", "").replaceAll("\\p{Cntrl}", "?");
    return line.length() > LONGEST_COMPLAINT ? line.substring(0, LONGEST_COMPLAINT) + "..." : line;
  }

  @Override
  public void close() {
    process.destroyForcibly();
  }

  private void readLog() {
    try (InputStream in = process.getErrorStream()) {
      log = new String(in.readNBytes(LONGEST_LOG_BYTES), StandardCharsets.UTF_8);
      in.transferTo(OutputStream.nullOutputStream());
    } catch (IOException ended) {
      // It was closed before it had finished, and nobody wants its log.
    }
  }
}
