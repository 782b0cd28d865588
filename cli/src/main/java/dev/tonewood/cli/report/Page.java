package dev.tonewood.cli.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A whole report: a title, the verdict, any warnings, and then sections. */
public final class Page {
  // The browser itself then refuses scripts and anything from outside the file.
  private static final String POLICY =
      "default-src 'none'; style-src 'unsafe-inline'; img-src data:; media-src data:";

  private final String title;
  private final List<Html> parts = new ArrayList<>();

  /** Starts a page. The kind, such as "Body factoring", stands above the subject. */
  public Page(String kind, String subject) {
    title = kind + ": " + subject;
    parts.add(Html.wrap("header", "", List.of(Html.paragraph(kind), Html.element("h1", subject))));
  }

  /** Adds the conclusion, in green if it is good news and in amber if not. */
  public Page verdict(boolean good, String headline, Html... details) {
    List<Html> box = new ArrayList<>(List.of(Html.paragraph("Verdict")));
    box.add(Html.element("h2", headline));
    box.addAll(List.of(details));
    parts.add(Html.wrap("section", good ? "verdict" : "verdict doubtful", box));
    return this;
  }

  /** Adds a box of warnings, if there are any. */
  public Page warnings(List<String> warnings) {
    if (!warnings.isEmpty()) {
      parts.add(Html.wrap("aside", "", List.of(Html.subheading("Take care"), Html.list(warnings))));
    }
    return this;
  }

  /** Adds a section. */
  public Page section(String heading, Html... content) {
    List<Html> section = new ArrayList<>(List.of(Html.element("h2", heading)));
    section.addAll(List.of(content));
    parts.add(Html.wrap("section", "", section));
    return this;
  }

  /** The text of the file. */
  public String toHtml() {
    return String.join(
        "\n",
        "<!DOCTYPE html>",
        "<html lang=\"en\"><head><meta charset=\"utf-8\">",
        "<meta http-equiv=\"Content-Security-Policy\" content=\"" + POLICY + "\">",
        "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">",
        Html.element("title", title).toString(),
        "<style>" + styleSheet() + "</style></head>",
        "<body>" + Html.wrap("main", "", parts) + "</body></html>\n");
  }

  private static String styleSheet() {
    try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream("report.css"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
