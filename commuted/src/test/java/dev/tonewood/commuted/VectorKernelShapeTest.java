package dev.tonewood.commuted;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Vector code that C2 inlines may allocate, depending on what the JVM ran before. Counting bytes
 * catches that only by chance, so this reads the bytecode.
 */
class VectorKernelShapeTest {
  /** HotSpot's FreqInlineSize. */
  private static final int MOST_BYTES_INLINED = 325;

  private static final Pattern INSTRUCTION = Pattern.compile("(?m)^ +(\\d+): [a-z]");

  @ParameterizedTest
  @ValueSource(
      strings = {"dev.tonewood.dsp.kernel.VectorMix", "dev.tonewood.string.loop.VectorFir"})
  void vectorMethodsAreTooLongToInlineOrNeverCalledDirectly(String kernel) {
    String listing = disassemble(kernel);
    List<String> methods =
        Arrays.stream(listing.split("\\R\\R", -1))
            .filter(
                method ->
                    method.contains("FloatVector.fromArray")
                        || method.contains("DoubleVector.fromArray"))
            .toList();
    assertThat(methods).isNotEmpty();
    for (String method : methods) {
      String head = method.substring(0, method.indexOf('('));
      String name = head.substring(head.lastIndexOf(' ') + 1);
      if (!head.contains(" static ") || listing.contains("// Method " + name + ":")) {
        assertThat(lastOffset(method)).as(name).isGreaterThan(MOST_BYTES_INLINED);
      }
    }
  }

  private static int lastOffset(String method) {
    return INSTRUCTION
        .matcher(method)
        .results()
        .mapToInt(found -> Integer.parseInt(found.group(1)))
        .max()
        .orElseThrow();
  }

  private static String disassemble(String className) {
    StringWriter text = new StringWriter();
    PrintWriter out = new PrintWriter(text);
    String classPath = System.getProperty("java.class.path");
    int status =
        ToolProvider.findFirst("javap")
            .orElseThrow()
            .run(out, out, "-p", "-c", "-cp", classPath, className);
    assertThat(status).as(text.toString()).isZero();
    return text.toString();
  }
}
