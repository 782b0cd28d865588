package dev.tonewood.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class PageTest {
  private static final String MARKUP = "<img src=x onerror='a'>&\"%s";

  @Test
  void textStaysTextWhereverItStands() {
    Axis axis = Axis.linear(MARKUP, 0, 1);
    double[] ends = {0, 1};
    String page =
        new Page(MARKUP, MARKUP)
            .verdict(true, MARKUP, Html.tile(MARKUP, MARKUP))
            .warnings(List.of(MARKUP))
            .section(
                MARKUP,
                new Table(MARKUP).row(MARKUP).toHtml(),
                new Plot(MARKUP, axis, axis)
                    .line(MARKUP, ends, ends)
                    .mark(MARKUP, 0, 0)
                    .level(MARKUP, 1)
                    .wide(),
                new Players(8000, 1).player(MARKUP, ends))
            .toHtml();
    assertThat(page)
        .contains("<h1>&lt;img src=x onerror=&#39;a&#39;&gt;&amp;&quot;%s</h1>")
        .doesNotContain("<img", "'a'", "\"%s");
  }

  @Test
  void aLineBreaksAtAValueThatIsMissing() {
    Axis axis = Axis.linear("", 0, 2);
    Html plot =
        new Plot("", axis, axis)
            .line("", new double[] {0, 1, 2}, new double[] {0, Double.NaN, 2})
            .wide();
    assertThat(plot.toString()).contains("d='M54.0 250.0M1006.0 10.0'").doesNotContain("NaN");
  }

  @Test
  void aCoveringAxisHoldsEveryFiniteValue() {
    Axis axis = Axis.covering("", new double[] {-113, Double.NEGATIVE_INFINITY}, new double[] {27});
    assertThat(axis.share(-113)).isBetween(0.0, 0.1);
    assertThat(axis.share(27)).isBetween(0.9, 1.0);
  }

  @Property(tries = 200, seed = "1")
  void anAxisHasAReadableNumberOfTicksInsideItsRange(
      @ForAll @DoubleRange(min = -1000, max = 1000) double from,
      @ForAll @DoubleRange(min = 0.01, max = 1e5) double span) {
    Axis axis = Axis.linear("", from, from + span);
    assertThat(Arrays.stream(axis.ticks()).map(axis::share).boxed())
        .hasSizeBetween(3, 9)
        .allMatch(share -> share > -1e-6 && share < 1 + 1e-6);
  }

  @Test
  void frequenciesAreTickedAtRoundNumbers() {
    Axis axis = Axis.log("", 400, 5000);
    assertThat(Arrays.stream(axis.ticks()).mapToObj(axis::tickLabel))
        .containsExactly("500", "1k", "2k", "5k");
  }

  @Test
  void aTableLinesUpInTheTerminal() {
    assertThat(new Table("Mode", "Hz").row("1", Numbers.fixed(104.66, 1)).toLines())
        .containsExactly("Mode     Hz", "1     104.7");
  }
}
