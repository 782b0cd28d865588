package dev.tonewood.testkit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;

/** Opens a report in headless Chromium and says what the browser made of it. */
public final class Browser {
  // A report runs no script, so a page around it looks in once every sound has loaded.
  private static final String PROBE =
      """
      <!DOCTYPE html><iframe src="report.html" width="1200" height="800"></iframe>
      <iframe src="report.html" width="390" height="800"></iframe><pre></pre>
      <script>
      onload = () => {
        const page = frames[0].document, all = query => [...page.querySelectorAll(query)];
        const pixels = image => new Promise(done => {
          const copy = new Image();
          copy.onload = copy.onerror = () => done(copy.naturalWidth);
          copy.src = image.getAttribute('href');
        });
        const seconds = audio => new Promise(done => {
          audio.onloadedmetadata = audio.onerror = () => done(audio.duration);
          if (audio.readyState > 0 || audio.error) done(audio.duration);
        });
        const found = (name, value) => document.querySelector('pre').append(`@${name}=${value}\\n`);
        found('title', page.querySelector('h1').textContent);
        found('elementsInTitle', all('h1 *').length);
        found('firstSection', page.querySelector('section').classList[0]);
        found('plots', all('figure > svg').filter(svg => svg.clientHeight > 100).length);
        found('outside', all('[src], [href]').filter(
            it => !(it.getAttribute('src') || it.getAttribute('href')).startsWith('data:')).length);
        found('overflows', page.documentElement.scrollWidth > 1200);
        const phone = frames[1].document, onPhone = query => [...phone.querySelectorAll(query)];
        found('overflowsPhone', [phone.documentElement, ...onPhone('.table')].some(
            it => it.scrollWidth > it.clientWidth));
        const shown = onPhone('figure > svg').filter(svg => svg.clientWidth > 0);
        found('phonePlots', shown.length);
        found('phoneTextPx', Math.min(...shown.map(
            svg => svg.getScreenCTM().a * svg.getAttribute('font-size'))));
        Promise.all(all('.broad image').map(pixels))
            .then(widths => found('images', widths.filter(width => width > 0).length));
        Promise.all(all('audio').map(seconds))
            .then(lengths => found('sounds', lengths.filter(length => length > 0.1).length));
      };
      </script>
      """;

  private Browser() {}

  /**
   * Opens {@code report.html} in a folder, and gives its {@code title}, {@code elementsInTitle} and
   * {@code firstSection}; how many {@code plots}, {@code images} and {@code sounds} work; how many
   * references lead {@code outside}; and whether it {@code overflows} the window. At 390 px it
   * gives {@code overflowsPhone}, {@code phonePlots} and the smallest {@code phoneTextPx} in a
   * plot. Skips the calling test where there is no Chromium.
   */
  public static Map<String, String> inspect(Path folder) throws IOException, InterruptedException {
    Path dump = folder.resolve("dump.html");
    boolean ran =
        Programs.run(
            dump,
            Programs.find("chromium", "chromium-browser", "google-chrome"),
            "--headless",
            "--no-sandbox",
            "--disable-gpu",
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            "--allow-file-access-from-files",
            "--user-data-dir=" + folder.resolve("profile"),
            "--virtual-time-budget=20000",
            "--dump-dom",
            Files.writeString(folder.resolve("probe.html"), PROBE).toUri());
    if (!ran) {
      throw new IOException("Chromium could not open " + folder);
    }
    return Files.readString(dump)
        .replace("<pre>", "\n")
        .lines()
        .filter(line -> line.startsWith("@"))
        .map(
            line ->
                line.substring(1).replace("&lt;", "<").replace("&gt;", ">").replace("&amp;", "&"))
        .map(line -> line.split("=", 2))
        .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
  }
}
