package dev.tonewood.cli.studio;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tonewood.cli.Main;
import dev.tonewood.cli.Outcome;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class StudioCommandTest {
  @Test
  void theFirstLineIsAnAddressThatServesThePage() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classes = System.getProperty("java.class.path");
    Process studio =
        new ProcessBuilder(
                java,
                "-XX:TieredStopAtLevel=1",
                "-cp",
                classes,
                Main.class.getName(),
                "studio",
                "--no-open")
            .start();
    try {
      String address = studio.inputReader().readLine();

      assertThat(address).matches("http://127\\.0\\.0\\.1:\\d+/[0-9a-f]{32}/");
      try (InputStream page = URI.create(address).toURL().openStream()) {
        assertThat(new String(page.readAllBytes(), StandardCharsets.UTF_8)).contains("Tonewood");
      }
    } finally {
      studio.destroy();
    }
  }

  @Test
  void aPortThatIsTakenOrImpossibleGetsOneLine() throws Exception {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      Outcome outcome = Outcome.of("studio", "--no-open", "--port", taken.getLocalPort());

      assertThat(outcome.code()).isEqualTo(1);
      assertThat(outcome.out()).isEmpty();
      assertThat(outcome.err())
          .startsWith("tonewood: port " + taken.getLocalPort())
          .hasLineCount(1);
    }
    assertThat(Outcome.of("studio", "--port", 70_000).code()).isEqualTo(2);
  }
}
