package dev.tonewood.studio.server;

import dev.tonewood.studio.stream.PageLink;
import dev.tonewood.studio.tab.Tab;
import dev.tonewood.studio.tab.Tabs;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.eclipse.jetty.websocket.api.Callback;
import org.eclipse.jetty.websocket.api.Session;
import org.eclipse.jetty.websocket.api.StatusCode;
import org.eclipse.jetty.websocket.server.ServerWebSocketContainer;
import org.jspecify.annotations.Nullable;

/**
 * One page's socket. Commands that cannot wait come up it, as a line of words each, and sound and
 * events go down. The tab, with its engines and uploads, lives exactly as long.
 */
public final class TabSocket implements Session.Listener.AutoDemanding {
  private static final int LONGEST_COMMAND_BYTES = 256;

  /** Far more than the longest lead, so only a page that has stopped reading loses any. */
  private static final int MOST_WAITING_MESSAGES = 4096;

  private final Tabs tabs;
  private volatile @Nullable Tab tab;

  private TabSocket(Tabs tabs) {
    this.tabs = tabs;
  }

  /** Opens a tab for each socket at a path. */
  public static void serve(ServerWebSocketContainer container, String path, Tabs tabs) {
    container.setIdleTimeout(Duration.ZERO);
    container.setMaxTextMessageSize(LONGEST_COMMAND_BYTES);
    container.setMaxBinaryMessageSize(LONGEST_COMMAND_BYTES);
    container.setMaxOutgoingFrames(MOST_WAITING_MESSAGES);
    container.addMapping(
        path,
        (request, response, callback) -> {
          // Compressing sound on loopback would only add delay.
          response.setExtensions(List.of());
          return new TabSocket(tabs);
        });
  }

  @Override
  public void onWebSocketOpen(Session session) {
    PageLink link = new SessionLink(session);
    try {
      Tab opened = tabs.open(link);
      tab = opened;
      link.tell(Map.of("type", "open", "tab", opened.id()));
    } catch (IOException e) {
      session.close(StatusCode.TRY_AGAIN_LATER, e.getMessage(), Callback.NOOP);
    }
  }

  @Override
  public void onWebSocketText(String line) {
    Tab open = tab;
    if (open == null) {
      return;
    }
    try {
      obey(open, line.split(" ", -1));
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      open.report(new IllegalArgumentException("the studio cannot follow \"" + line + "\"", e));
    }
  }

  @Override
  public void onWebSocketError(Throwable cause) {
    closeTab();
  }

  @Override
  public void onWebSocketClose(int status, String reason, Callback callback) {
    closeTab();
    callback.succeed();
  }

  private void closeTab() {
    Tab open = tab;
    if (open != null) {
      tabs.close(open);
    }
  }

  private static void obey(Tab tab, String[] words) {
    int first = Integer.parseInt(words[1]);
    switch (words[0]) {
      case "demand" -> tab.demand(first, Long.parseLong(words[2]));
      case "midi" -> tab.keys().send(first, Integer.parseInt(words[2]), Integer.parseInt(words[3]));
      case "pluck" ->
          tab.keys().pluck(first, Integer.parseInt(words[2]), Integer.parseInt(words[3]));
      case "play" ->
          tab.pieces().play(first, words[2].equals("file"), Double.parseDouble(words[3]));
      case "stop" -> tab.pieces().stop(first);
      default -> throw new IllegalArgumentException(words[0]);
    }
  }

  private record SessionLink(Session session) implements PageLink {
    @Override
    public void sound(ByteBuffer chunk) {
      session.sendBinary(chunk, Callback.NOOP);
    }

    @Override
    public void tell(Map<String, ?> event) {
      try {
        session.sendText(Replies.JSON_FORM.asString(event), Callback.NOOP);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
