package dev.tonewood.studio.server;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/** Writes responses. */
final class Replies {
  /** The page tells a null from a field that is missing. */
  static final JSON JSON_FORM = JSON.std.with(JSON.Feature.WRITE_NULL_PROPERTIES);

  private static final String BYTES = "application/octet-stream";

  private Replies() {}

  /** Bytes go as they are. So does a file, which is then deleted. Anything else becomes JSON. */
  static void answer(Response response, Object answer, Callback callback) throws IOException {
    if (answer instanceof Path file) {
      response.getHeaders().put(HttpHeader.CONTENT_TYPE, BYTES);
      response.getHeaders().put(HttpHeader.CONTENT_LENGTH, Files.size(file));
      try (OutputStream out = Content.Sink.asOutputStream(response)) {
        Files.copy(file, out);
      } finally {
        Files.deleteIfExists(file);
      }
      callback.succeeded();
    } else if (answer instanceof byte[] bytes) {
      send(response, BYTES, bytes, callback);
    } else {
      send(response, "application/json", JSON_FORM.asBytes(answer), callback);
    }
  }

  static void refuse(Response response, int status, String line, Callback callback) {
    response.setStatus(status);
    send(response, "text/plain; charset=utf-8", line.getBytes(StandardCharsets.UTF_8), callback);
  }

  static void send(Response response, String type, byte[] content, Callback callback) {
    response.getHeaders().put(HttpHeader.CONTENT_TYPE, type);
    response.write(true, ByteBuffer.wrap(content), callback);
  }
}
