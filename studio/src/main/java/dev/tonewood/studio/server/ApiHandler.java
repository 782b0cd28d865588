package dev.tonewood.studio.server;

import dev.tonewood.studio.tab.Tab;
import dev.tonewood.studio.tab.Tabs;
import java.io.IOException;
import java.util.Optional;
import org.eclipse.jetty.http.HttpMethod;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/** Answers {@code POST api/TAB/ACTION}. A failure is one line, in the commands' words. */
public final class ApiHandler extends Handler.Abstract {
  private final String prefix;
  private final Tabs tabs;

  /** Serves under a path that ends in a slash. */
  public ApiHandler(String root, Tabs tabs) {
    prefix = root + "api/";
    this.tabs = tabs;
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback) {
    String path = Request.getPathInContext(request);
    if (!HttpMethod.POST.is(request.getMethod()) || !path.startsWith(prefix)) {
      return false;
    }
    String[] parts = path.substring(prefix.length()).split("/", 2);
    Optional<Action> action = parts.length == 2 ? Action.named(parts[1]) : Optional.empty();
    if (action.isEmpty()) {
      return false;
    }
    Optional<Tab> tab = tabs.find(parts[0]);
    if (tab.isEmpty()) {
      Replies.refuse(response, HttpStatus.GONE_410, "this tab's engine is closed", callback);
      return true;
    }
    // A fit may take minutes, and says nothing on this connection meanwhile.
    request.addIdleTimeoutListener(timeout -> false);
    try {
      Replies.answer(response, action.get().perform(tab.get(), request), callback);
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      if (response.isCommitted()) {
        callback.failed(e);
      } else {
        Replies.refuse(response, statusOf(e), tab.get().describe(e), callback);
      }
    }
    return true;
  }

  private static int statusOf(Throwable failure) {
    if (failure instanceof Call.TooLargeException) {
      return HttpStatus.PAYLOAD_TOO_LARGE_413;
    }
    return failure instanceof IOException || failure instanceof IllegalArgumentException
        ? HttpStatus.BAD_REQUEST_400
        : HttpStatus.INTERNAL_SERVER_ERROR_500;
  }
}
