package dev.tonewood.studio.server;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/**
 * Lets through only the studio's own page. Host stops a site whose name has been pointed at
 * loopback, Origin stops any other site's scripts, and the token stops other local programs. The
 * token is the path's first part and not a cookie, which every port of the host would be sent.
 */
public final class Guard extends Handler.Wrapper {
  private static final int TOKEN_BYTES = 16;
  private static final int PORT_LEFT_UNSAID = 80;
  private static final List<String> HOST_NAMES = List.of("127.0.0.1", "localhost");
  private static final String CONTENT_POLICY =
      "default-src 'self'; style-src-attr 'unsafe-inline'; object-src 'none'; base-uri 'none';"
          + " form-action 'none'; frame-ancestors 'none'";

  private final String root;

  /** Makes a new token. */
  public Guard() {
    byte[] token = new byte[TOKEN_BYTES];
    new SecureRandom().nextBytes(token);
    root = "/" + HexFormat.of().formatHex(token) + "/";
  }

  /** The path under which everything is served: the token between slashes. */
  public String root() {
    return root;
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback) throws Exception {
    response
        .getHeaders()
        .put("Content-Security-Policy", CONTENT_POLICY)
        .put("X-Content-Type-Options", "nosniff")
        .put("Referrer-Policy", "same-origin")
        .put(HttpHeader.CACHE_CONTROL, "no-store");
    Optional<String> objection = objection(request);
    if (objection.isPresent()) {
      Replies.refuse(response, HttpStatus.FORBIDDEN_403, objection.get(), callback);
    } else if (!Request.getPathInContext(request).startsWith(root)) {
      Response.sendRedirect(request, response, callback, root);
    } else if (!super.handle(request, response, callback)) {
      Replies.refuse(response, HttpStatus.NOT_FOUND_404, "the studio has no such page", callback);
    }
    return true;
  }

  private Optional<String> objection(Request request) {
    String host = request.getHeaders().get(HttpHeader.HOST);
    int port = Request.getLocalPort(request);
    String suffix = port == PORT_LEFT_UNSAID ? "" : ":" + port;
    if (HOST_NAMES.stream().noneMatch(name -> (name + suffix).equalsIgnoreCase(host))) {
      return Optional.of("the studio answers only to 127.0.0.1 and localhost");
    }
    List<String> origins = request.getHeaders().getValuesList(HttpHeader.ORIGIN);
    if (!origins.stream().allMatch(origin -> origin.equalsIgnoreCase("http://" + host))) {
      return Optional.of("the studio answers only to its own page");
    }
    return hasToken(Request.getPathInContext(request) + "/")
        ? Optional.empty()
        : Optional.of(
            "the token is missing or old; open the address that 'tonewood studio' printed");
  }

  // In constant time, so that the delay does not give the token away.
  private boolean hasToken(String path) {
    String start = path.substring(0, Math.min(path.length(), root.length()));
    return MessageDigest.isEqual(
        root.getBytes(StandardCharsets.UTF_8), start.getBytes(StandardCharsets.UTF_8));
  }
}
