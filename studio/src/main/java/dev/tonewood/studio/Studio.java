package dev.tonewood.studio;

import dev.tonewood.dsp.BadInputException;
import dev.tonewood.studio.server.ApiHandler;
import dev.tonewood.studio.server.Guard;
import dev.tonewood.studio.server.PageHandler;
import dev.tonewood.studio.server.TabSocket;
import dev.tonewood.studio.tab.Tabs;
import java.io.IOException;
import java.net.BindException;
import java.net.URI;
import java.util.function.Function;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.component.LifeCycle;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.eclipse.jetty.websocket.server.WebSocketUpgradeHandler;

/** A running studio: a server on loopback, and an engine for each page that is open. */
public final class Studio implements AutoCloseable {
  private static final String LOOPBACK = "127.0.0.1";
  private static final int MOST_THREADS = 64;
  private static final int FEWEST_THREADS = 4;

  private final Server server = new Server(new QueuedThreadPool(MOST_THREADS, FEWEST_THREADS));
  private final Guard guard = new Guard();
  private final ServerConnector connector;
  private final Tabs tabs;

  private Studio(int port, Function<Throwable, String> wording) {
    HttpConfiguration http = new HttpConfiguration();
    http.setSendServerVersion(false);
    connector = new ServerConnector(server, 0, 1, new HttpConnectionFactory(http));
    connector.setHost(LOOPBACK);
    connector.setPort(port);
    server.addConnector(connector);

    tabs = new Tabs(wording);
    WebSocketUpgradeHandler sockets =
        WebSocketUpgradeHandler.from(
            server, container -> TabSocket.serve(container, guard.root() + "socket", tabs));
    sockets.setHandler(
        new Handler.Sequence(new ApiHandler(guard.root(), tabs), new PageHandler(guard.root())));
    guard.setHandler(sockets);
    server.setHandler(guard);
  }

  /**
   * Starts to listen.
   *
   * @param port 0 for any that is free
   * @param wording puts a failure in the words that the commands use
   */
  public static Studio start(int port, Function<Throwable, String> wording) throws IOException {
    Studio studio = new Studio(port, wording);
    try {
      studio.connector.open();
    } catch (IOException e) {
      String cause =
          e.getCause() instanceof BindException bind ? bind.getMessage() : e.getMessage();
      throw new BadInputException("port " + port, cause + "; choose another, or leave out --port");
    }
    LifeCycle.start(studio.server);
    return studio;
  }

  /** The page's address. It holds the token, so whoever knows it may use the studio. */
  public URI address() {
    return URI.create("http://" + LOOPBACK + ":" + connector.getLocalPort() + guard.root());
  }

  /** Waits until the studio is closed. */
  public void join() throws InterruptedException {
    server.join();
  }

  /** Stops listening, frees every engine and deletes every upload. */
  @Override
  public void close() {
    tabs.closeAll();
    LifeCycle.stop(server);
  }
}
