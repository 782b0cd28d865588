package dev.tonewood.dsp.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InputFilesTest {
  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "UTF-32LE", "windows-1252"})
  void decodesTextAsAnyEditorSavesIt(String charset) throws IOException {
    assertThat(InputFiles.decode("caf\u00e9\r\nb\rc".getBytes(charset)))
        .isEqualTo("caf\u00e9\nb\nc");
  }

  @Test
  void readsAStreamUpToItsLimitAndNoFurther() throws IOException {
    byte[] bytes = new byte[1 << 20];
    new Random(1).nextBytes(bytes);
    assertThat(InputFiles.readBytes(new ByteArrayInputStream(bytes), "pipe", 1)).isEqualTo(bytes);
    InputStream longer = new ByteArrayInputStream(new byte[bytes.length + 1]);
    assertThatThrownBy(() -> InputFiles.readBytes(longer, "pipe", 1))
        .hasMessage("pipe: is larger than the limit of 1 MB");
  }
}
