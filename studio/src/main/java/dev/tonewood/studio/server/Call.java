package dev.tonewood.studio.server;

import com.fasterxml.jackson.core.JacksonException;
import dev.tonewood.dsp.BadInputException;
import dev.tonewood.dsp.io.InputLimits;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.util.Fields;

/** A request's parameters and its body, which cannot be read past a limit. */
final class Call {
  private static final int LONGEST_NAME = 255;

  /** An upload is over its limit. */
  static final class TooLargeException extends IOException {
    private static final long serialVersionUID = 1;

    TooLargeException(String name, int limitMegabytes) {
      super(name + ": is larger than the limit of " + limitMegabytes + " MB");
    }
  }

  private final Request request;
  private final Fields query;
  private final int limitMegabytes;

  /** Refuses a body that announces too many bytes, before any is read. */
  Call(Request request, int limitMegabytes) throws TooLargeException {
    this.request = request;
    this.limitMegabytes = limitMegabytes;
    query = Request.extractQueryParameters(request);
    checkSize(name(), request.getLength(), limitMegabytes);
  }

  static void checkSize(String name, long bytes, int limitMegabytes) throws TooLargeException {
    if (bytes > (long) limitMegabytes * InputLimits.MEGABYTE) {
      throw new TooLargeException(name, limitMegabytes);
    }
  }

  /** What the person calls the upload. It is for messages, and is never a path. */
  String name() {
    String name = text("name").replaceAll("\\p{Cntrl}", "?");
    return name.isEmpty() ? "the upload" : name.substring(0, Math.min(name.length(), LONGEST_NAME));
  }

  String text(String parameter) {
    return Objects.requireNonNullElse(query.getValue(parameter), "");
  }

  long number(String parameter) throws BadInputException {
    if (!text(parameter).matches("\\d{1,18}")) {
      throw new BadInputException(parameter, "must be a whole number");
    }
    return Long.parseLong(text(parameter));
  }

  int whole(String parameter) throws BadInputException {
    return (int) Math.min(number(parameter), Integer.MAX_VALUE);
  }

  <T> T json(Class<T> type) throws IOException {
    try {
      T value = Replies.JSON_FORM.beanFrom(type, body());
      if (value != null) {
        return value;
      }
    } catch (JacksonException e) {
      throw new BadInputException("the request", "is not what the page sends");
    }
    throw new BadInputException("the request", "is empty");
  }

  /** Counts as it reads, since a body in chunks announces no length. */
  InputStream body() {
    InputStream in = Request.asInputStream(request);
    String name = name();
    return new InputStream() {
      private long bytesRead;

      @Override
      public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
      }

      @Override
      public int read(byte[] bytes, int offset, int length) throws IOException {
        int count = in.read(bytes, offset, length);
        bytesRead += Math.max(0, count);
        checkSize(name, bytesRead, limitMegabytes);
        return count;
      }
    };
  }
}
