package dev.tonewood.cli.factor;

import static dev.tonewood.cli.report.Numbers.count;
import static dev.tonewood.cli.report.Numbers.decibels;
import static dev.tonewood.cli.report.Numbers.fixed;

import dev.tonewood.body.FactoredBody;
import dev.tonewood.cli.report.Html;
import dev.tonewood.cli.report.Page;
import dev.tonewood.cli.report.Players;
import dev.tonewood.compare.Audition;
import dev.tonewood.compare.Romance;
import dev.tonewood.compare.Variant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The page that {@code factor} writes. */
final class FactorReport {
  private FactorReport() {}

  static String html(Subject subject, @Nullable Baseline baseline) {
    FactoredBody body = subject.body();
    CompletableFuture<List<Html>> pieces =
        CompletableFuture.supplyAsync(() -> pieces(subject, baseline));
    Page page =
        new Page("Body factoring", subject.name())
            .verdict(
                body.gains() && subject.reaches(body.errorDb()) && !subject.isSoft(),
                headline(subject) + (subject.isSoft() ? " But the tap is soft." : ""),
                Html.row(
                    Html.tile(fixed(body.shortening(), 1) + "×", "shortening"),
                    Html.tile(fixed(subject.tableMs(), 1) + " ms", "factored table"),
                    Html.tile(fixed(subject.plainMs(), 1) + " ms", "plain table"),
                    Html.tile(String.valueOf(body.sections().size()), "sections in series"),
                    Html.tile(decibels(body.errorDb()) + " dB", "error")),
                Html.list(
                    Stream.concat(subject.mainModes().stream(), subject.remarks().stream())
                        .toList()),
                Html.paragraph(subject.origin()))
            .warnings(subject.warnings());
    Audition audition = new Audition(subject.factoring());
    List<Variant> variants = audition.variants();
    page.section("Hear it", pieces.join().toArray(Html[]::new));
    if (baseline != null) {
      baseline.addTo(page, subject);
    }
    BodySections.addModes(page, subject);
    BodySections.addDecay(page, subject);
    StructureSections.addErrorByLength(page, subject, variants);
    StructureSections.addPlayers(page, subject, audition, variants);
    return page.toHtml();
  }

  private static List<Html> pieces(Subject subject, @Nullable Baseline baseline) {
    double[] played = Romance.play(subject.body());
    double[] other = Romance.play(baseline == null ? null : baseline.body());
    Players players = Players.fitting(Romance.RATE_HZ, List.of(played, other));
    return List.of(
        Html.paragraph(
            "The opening of the Spanish Romance on the nylon guitar's strings, as render --body"
                + " plays it but with no room."),
        Html.row(
            players.player("through " + subject.name(), played),
            players.player(
                "through " + (baseline == null ? "the built-in body" : baseline.name()), other)));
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
