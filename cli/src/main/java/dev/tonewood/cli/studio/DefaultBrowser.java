package dev.tonewood.cli.studio;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.net.URI;
import java.util.Locale;
import java.util.concurrent.TimeUnit;

/** Opens the person's browser by the system's own command, since Java runs headless here. */
final class DefaultBrowser {
  /** An opener that is still running by then has become the browser. */
  private static final int PATIENCE_SECONDS = 3;

  private DefaultBrowser() {}

  /** Returns false if that is known to have failed. */
  static boolean open(URI address) throws InterruptedException {
    String system = System.getProperty("os.name", "").toLowerCase(Locale.ROOT);
    ProcessBuilder opener =
        system.startsWith("windows")
            ? new ProcessBuilder("rundll32", "url.dll,FileProtocolHandler", address.toString())
            : new ProcessBuilder(
                system.startsWith("mac") ? "open" : "xdg-open", address.toString());
    try {
      Process process =
          opener.redirectOutput(Redirect.DISCARD).redirectError(Redirect.DISCARD).start();
      return !process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS) || process.exitValue() == 0;
    } catch (IOException e) {
      return false;
    }
  }
}
