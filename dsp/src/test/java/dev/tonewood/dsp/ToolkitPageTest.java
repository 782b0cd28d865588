package dev.tonewood.dsp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tonewood.testkit.Programs;
import dev.tonewood.testkit.SharedData;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles and runs the examples in the toolkit's page, as a reader would. */
class ToolkitPageTest {
  private static List<String> blocks(String page, String language) {
    return Pattern.compile("```" + language + "\\R(.*?)```", Pattern.DOTALL)
        .matcher(page)
        .results()
        .map(block -> block.group(1))
        .toList();
  }

  @Test
  void theExamplesPrintWhatThePageSays(@TempDir Path folder) throws Exception {
    String page = Files.readString(SharedData.projectRoot().resolve("docs/modal-toolkit.md"));
    List<String> code = blocks(page, "java");
    String source =
        code.get(0)
            + "class Examples { public static void main(String[] args) {\n"
            + "Locale.setDefault(Locale.ROOT);\n{"
            + String.join("}\n{", code.subList(1, code.size()))
            + "}}}";
    Path program = Files.writeString(folder.resolve("Examples.java"), source);
    Path printed = folder.resolve("printed.txt");
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");

    boolean ran =
        Programs.run(printed, java, "-cp", System.getProperty("java.class.path"), program);

    assertThat(ran).as("the examples compile and run").isTrue();
    assertThat(blocks(page, "text")).hasSize(3);
    assertThat(Files.readString(printed))
        .isEqualToNormalizingNewlines(String.join("", blocks(page, "text")));
  }
}
