package dev.tonewood.body;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tonewood.dsp.BadInputException;
import dev.tonewood.testkit.Knocks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A damaged body file is refused in one line that names it, or else plays finite samples. */
class BodyFileFuzzTest {
  private static final int TRIES = 600;
  private static final Pattern TOKEN = Pattern.compile("-?\\d[\\d.eE+-]*|\"[^\"]*\"|[\\[\\]{},:]");
  private static final List<String> VALUES =
      List.of(
          "0",
          "-1",
          "1",
          "2",
          "1e-300",
          "1e30",
          "1e308",
          "1e999",
          "2147483647",
          "0.9999999999",
          "null",
          "true",
          "\"\"",
          "\"\\u001b\\n\"",
          "[]",
          "{}",
          "",
          "[".repeat(2000),
          "9".repeat(2000));

  @Test
  void anyDamageIsRefusedOrPlays(@TempDir Path folder) throws IOException {
    double[][] stereo = {Knocks.threeModes(110), Knocks.threeModes(110.5)};
    BodyResponse response = BodyResponse.ofRecording("tap", stereo, Knocks.RATE_HZ, 0);
    FactoredBody body = Factoring.of(response, FactorOptions.DEFAULT.withMaxModes(3)).body();
    BodyFile.write(body, folder);
    Path json = folder.resolve(BodyFile.JSON_NAME);
    String whole = Files.readString(json);
    Random random = new Random(1);
    int played = 0;
    for (int i = 0; i < TRIES; i++) {
      String text = damaged(whole, random);
      Files.writeString(json, text);
      try {
        StereoBody opened =
            Bodies.open(json).balancedFor(body, i % 2).stereo(Structure.SERIES, Knocks.RATE_HZ);
        double[] heard = Hearing.impulseResponse(opened.mid(), 0.1);
        assertThat(Arrays.stream(heard).sum() + Arrays.stream(opened.sideTable()).sum())
            .as(text)
            .isFinite();
        played++;
      } catch (BadInputException e) {
        assertThat(e.getMessage()).as(text).contains(folder.toString()).hasLineCount(1);
      } catch (RuntimeException e) {
        throw new AssertionError(text, e);
      }
    }
    assertThat(played).isBetween(TRIES / 20, TRIES / 2);
  }

  private static String damaged(String text, Random random) {
    List<MatchResult> tokens = TOKEN.matcher(text).results().toList();
    MatchResult token = tokens.get(random.nextInt(tokens.size()));
    String before = text.substring(0, token.start());
    String after = text.substring(token.end());
    return switch (random.nextInt(8)) {
      case 0 -> before;
      case 1 -> before + (char) random.nextInt(256) + token.group() + after;
      case 2 -> before + tokens.get(random.nextInt(tokens.size())).group() + after;
      default -> before + VALUES.get(random.nextInt(VALUES.size())) + after;
    };
  }
}
