package dev.tonewood.cli.studio;

import dev.tonewood.testkit.Programs;
import java.io.File;
import java.nio.file.Path;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/** The system's Chromium, headless, with no network but loopback. Nothing is downloaded for it. */
final class Chromium implements AutoCloseable {
  /** It warns that it has no typed DevTools classes for this Chromium, and none are used. */
  private static final Logger DEVTOOLS_LOG = Logger.getLogger("org.openqa.selenium");

  final ChromeDriver driver;

  /** Skips the calling test where there is no Chromium or no driver. */
  Chromium(Path downloads, String... moreFlags) {
    DEVTOOLS_LOG.setLevel(Level.SEVERE);
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(Programs.find("chromium", "chromium-browser", "google-chrome"))
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                "--window-size=1280,900")
            .addArguments(moreFlags)
            .setExperimentalOption(
                "prefs",
                Map.of(
                    "download.default_directory",
                    downloads.toString(),
                    "profile.default_content_setting_values.automatic_downloads",
                    1));
    if ("root".equals(System.getProperty("user.name"))) {
      options.addArguments("--no-sandbox");
    }
    LoggingPreferences logs = new LoggingPreferences();
    logs.enable(LogType.BROWSER, Level.SEVERE);
    options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
    // With the driver named, Selenium does not go looking for one.
    File program = new File(Programs.find("chromedriver"));
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(program).build(), options);
  }

  /** The flags that make a WAV file the microphone, with leave to use it. */
  static String[] microphone(Path wav) {
    return new String[] {
      "--use-fake-ui-for-media-stream",
      "--use-fake-device-for-media-stream",
      "--use-file-for-fake-audio-capture=" + wav + "%noloop"
    };
  }

  @Override
  public void close() {
    driver.quit();
  }
}
