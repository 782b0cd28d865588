package dev.tonewood.cli.factor;

import static dev.tonewood.cli.report.Numbers.count;
import static dev.tonewood.cli.report.Numbers.decibels;
import static dev.tonewood.cli.report.Numbers.fixed;

import dev.tonewood.body.FactoredBody;
import dev.tonewood.cli.report.Html;
import dev.tonewood.cli.report.Page;
import dev.tonewood.compare.Audition;
import dev.tonewood.compare.Variant;
import java.util.List;

/** The page that {@code factor} writes. */
final class FactorReport {
  private FactorReport() {}

  static String html(Subject subject) {
    FactoredBody body = subject.body();
    Page page =
        new Page("Body factoring", subject.name())
            .verdict(
                body.gains() && subject.reaches(body.errorDb()),
                headline(subject),
                Html.row(
                    Html.tile(fixed(body.shortening(), 1) + "×", "shortening"),
                    Html.tile(fixed(subject.tableMs(), 1) + " ms", "factored table"),
                    Html.tile(fixed(subject.plainMs(), 1) + " ms", "plain table"),
                    Html.tile(String.valueOf(body.sections().size()), "sections in series"),
                    Html.tile(decibels(body.errorDb()) + " dB", "error")),
                Html.paragraph(subject.origin()))
            .warnings(subject.warnings());
    BodySections.add(page, subject);
    Audition audition = new Audition(subject.factoring());
    List<Variant> variants = audition.variants();
    StructureSections.addErrorByLength(page, subject, variants);
    StructureSections.addPlayers(page, subject, audition, variants);
    return page.toHtml();
  }

  private static String headline(Subject subject) {
    FactoredBody body = subject.body();
    if (!subject.reaches(body.errorDb())) {
      return "This body does not reach an error of "
          + fixed(subject.options().errorDb(), 0)
          + " dB.";
    }
    if (!body.gains()) {
      return "Factoring gains nothing here: play the response as it is.";
    }
    return "Factoring out "
        + (body.modes().isEmpty() ? "a drift" : count(body.modes().size(), "mode"))
        + " makes the table "
        + fixed(body.shortening(), 1)
        + " times shorter.";
  }
}
