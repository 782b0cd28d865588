package dev.tonewood.studio.server;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.HttpMethod;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/** Serves the page's own files from the jar, and nothing else. */
public final class PageHandler extends Handler.Abstract {
  private static final String PAGE = "/dev/tonewood/studio/page/";
  private static final Map<String, String> LIBRARIES =
      Map.of("lib/lit-html.js", "/META-INF/resources/webjars/lit-html/3.3.1/lit-html.js");
  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html", "css", "text/css", "js", "text/javascript", "svg", "image/svg+xml");

  /** One dot, and so no way out of the folder. */
  private static final Pattern NAME = Pattern.compile("[a-z/-]+\\.(html|css|js|svg)");

  private final String root;

  /** Serves under a path that ends in a slash. */
  public PageHandler(String root) {
    this.root = root;
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback) throws IOException {
    String path = Request.getPathInContext(request).substring(root.length());
    Matcher name = NAME.matcher(path.isEmpty() ? "index.html" : path);
    String method = request.getMethod();
    if (!name.matches() || !(HttpMethod.GET.is(method) || HttpMethod.HEAD.is(method))) {
      return false;
    }
    String resource = LIBRARIES.getOrDefault(path, PAGE + name.group());
    try (InputStream in = PageHandler.class.getResourceAsStream(resource)) {
      if (in == null) {
        return false;
      }
      String type = TYPES.get(name.group(1)) + "; charset=utf-8";
      Replies.send(response, type, in.readAllBytes(), callback);
      return true;
    }
  }
}
