package dev.tonewood.cli.studio;

import dev.tonewood.testkit.Measure;
import java.io.IOException;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** The studio's page as a person uses it: by its labels, and by ear. */
final class StudioPage {
  static final int RATE_HZ = 48_000;

  private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("studio.patience", 180));
  private static final Duration GLANCE = Duration.ofMillis(100);
  private static final int MOST_ATTEMPTS = 10;

  final ChromeDriver driver;

  /** Opens the page afresh, and starts to listen to it. */
  StudioPage(ChromeDriver driver, URI address) throws IOException {
    this.driver = driver;
    driver.get(address.toString());
    awaitReady();
    byte[] ear = StudioPage.class.getResourceAsStream("ear.js").readAllBytes();
    run(new String(ear, StandardCharsets.UTF_8));
  }

  /** Runs the body of an async function in the page, and gives what it returns. */
  Object run(String script, Object... arguments) {
    return driver.executeScript("return (async () => {" + script + "\n})()", arguments);
  }

  double number(String expression) {
    return ((Number) run("return " + expression)).doubleValue();
  }

  void await(String what, BooleanSupplier condition) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() > deadline) {
        throw new AssertionError(
            "waited in vain for " + what + "; the page says: " + text("main, .notices, pre"));
      }
      LockSupport.parkNanos(GLANCE.toNanos());
    }
  }

  void awaitTrue(String expression) {
    await(expression, () -> Boolean.TRUE.equals(run("return Boolean(" + expression + ")")));
  }

  void awaitText(String selector, String part) {
    await(part, () -> text(selector).contains(part));
  }

  /** Waits until the page has drawn the last edit, and the engine has prepared every key for it. */
  void awaitReady() {
    run("await new Promise(requestAnimationFrame)");
    awaitTrue("document.querySelector('main[data-ready=true]')");
  }

  String text(String selector) {
    return (String)
        run(
            "return [...document.querySelectorAll(arguments[0])].map(it => it.innerText).join('\\n')",
            selector);
  }

  WebElement find(String selector) {
    await(selector, () -> !driver.findElements(By.cssSelector(selector)).isEmpty());
    return driver.findElement(By.cssSelector(selector));
  }

  WebElement labelled(String label) {
    return find("[aria-label='" + label + "']");
  }

  void click(String label) {
    find("[aria-label='" + label + "']:not(:disabled)").click();
  }

  /** Clicks on nothing, since a page that has never been touched neither sounds nor records. */
  void touch() {
    find(".brand").click();
    awaitTrue("ear.isAwake()");
  }

  void show(String view) {
    find("nav a[href='#" + view + "']").click();
    find("." + view + "-view");
  }

  void choose(String instrument) {
    find("option");
    labelled("Instrument").findElement(By.xpath("option[.='" + instrument + "']")).click();
    awaitReady();
  }

  /** Gives files to the button with a label, as its dialog would. */
  void open(String label, Path... files) {
    labelled(label)
        .sendKeys(Stream.of(files).map(Path::toString).collect(Collectors.joining("\n")));
  }

  /** Drops files on the page, under any names. */
  void drop(Map<String, Path> files) throws IOException {
    Map<String, String> contents = new LinkedHashMap<>();
    for (Map.Entry<String, Path> file : files.entrySet()) {
      contents.put(
          file.getKey(), Base64.getEncoder().encodeToString(Files.readAllBytes(file.getValue())));
    }
    run(
        """
        const dataTransfer = new DataTransfer();
        for (const [name, text] of Object.entries(arguments[0])) {
          dataTransfer.items.add(new File([Uint8Array.from(atob(text), it => it.charCodeAt(0))], name));
        }
        document.body.dispatchEvent(new DragEvent('drop', {dataTransfer, bubbles: true}));
        """,
        contents);
  }

  /** Gives the page a size that no window could have; 0 gives it the window's again. */
  void resize(int width, int height) {
    Map<String, Object> metrics =
        Map.of("width", width, "height", height, "deviceScaleFactor", 0, "mobile", false);
    driver.executeCdpCommand("Emulation.setDeviceMetricsOverride", metrics);
  }

  /** Sets the system's colour scheme; an empty one gives it its own again. */
  void prefer(String scheme) {
    Map<String, String> feature = Map.of("name", "prefers-color-scheme", "value", scheme);
    driver.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("features", List.of(feature)));
  }

  /**
   * Gathers in {@code watched} every value of an element's attribute, since a poll might miss some.
   */
  void watch(String selector, String attribute) {
    run(
        """
        const [selector, attribute] = arguments;
        const look = () => document.querySelector(selector)?.getAttribute(attribute);
        window.watched = [];
        new MutationObserver(() => look() && watched.push(look()))
          .observe(document.body, {subtree: true, childList: true, attributes: true});
        """,
        selector,
        attribute);
  }

  /** Closes the tab, with all that it has stored, and leaves an empty one. */
  void leave() {
    run("if (location.protocol === 'http:') localStorage.clear()");
    String used = driver.getWindowHandle();
    String empty = driver.switchTo().newWindow(WindowType.TAB).getWindowHandle();
    driver.switchTo().window(used).close();
    driver.switchTo().window(empty);
  }

  Actions actions() {
    return new Actions(driver);
  }

  /**
   * The left channel from the first sound that an action makes. A gap on a busy machine is cut out.
   * A piece must be exact, so it is played again instead, by when the page has lengthened its lead.
   */
  double[] hear(double seconds, Runnable start, Runnable stop) {
    for (int attempt = 1; ; attempt++) {
      touch();
      awaitTrue("ear.atRest()");
      double gaps = number("(ear.clear(), ear.gapsInPiece())");
      start.run();
      awaitTrue("ear.frames() > " + (seconds + 0.1) * RATE_HZ);
      boolean whole = number("ear.gapsInPiece()") == gaps;
      double[] sound = recorded(seconds);
      stop.run();
      if (whole || attempt == MOST_ATTEMPTS) {
        return sound;
      }
    }
  }

  /** What has been heard since the ear was cleared, from its onset. */
  double[] recorded(double seconds) {
    return Arrays.copyOf(
        Measure.widen(floats(run("return ear.left()"))), (int) (seconds * RATE_HZ));
  }

  /** Samples that the page has sent as Base64. */
  static float[] floats(Object base64) {
    byte[] bytes = Base64.getDecoder().decode((String) base64);
    float[] samples = new float[bytes.length / Float.BYTES];
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer().get(samples);
    return samples;
  }

  /** The errors on the browser's console, apart from requests that the server refused. */
  List<String> scriptErrors() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .map(LogEntry::getMessage)
        .filter(line -> !(line.contains("/api/") && line.contains("Failed to load resource")))
        .toList();
  }
}
