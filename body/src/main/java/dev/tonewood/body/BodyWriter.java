package dev.tonewood.body;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import dev.tonewood.dsp.Mode;
import dev.tonewood.dsp.Section;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;

/** Writes the text of {@code body.json}. Numbers keep every digit, since the sections need them. */
final class BodyWriter {
  private BodyWriter() {}

  static String toJson(FactoredBody body) {
    StringWriter text = new StringWriter();
    JsonFactory factory = JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();
    try (JsonGenerator json = factory.createGenerator(text)) {
      json.setPrettyPrinter(
          new DefaultPrettyPrinter(
                  Separators.createDefaultInstance()
                      .withObjectFieldValueSpacing(Separators.Spacing.AFTER))
              .withObjectIndenter(new DefaultIndenter("  ", "\n"))
              .withArrayIndenter(new DefaultIndenter("  ", "\n")));
      json.writeStartObject();
      writeFigures(body, json);
      writeModes(body, json);
      writeSections(body.sections(), json);
      SeriesChannel other = body.other();
      if (other != null) {
        json.writeObjectFieldStart("other");
        json.writeNumberField("tableFrames", other.table().length);
        writeSections(other.resonators().sections(), json);
        json.writeEndObject();
      }
      writePhrases("warnings", body.warnings(), json);
      writePhrases("notes", body.notes(), json);
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static void writeFigures(FactoredBody body, JsonGenerator json) throws IOException {
    json.writeNumberField("format", BodyFile.FORMAT);
    json.writeFieldName("sampleRate");
    if (body.sampleRateHz() % 1 == 0) {
      json.writeNumber((long) body.sampleRateHz());
    } else {
      json.writeNumber(body.sampleRateHz());
    }
    json.writeNumberField("channel", body.channel());
    json.writeNumberField("onset", body.onset());
    json.writeNumberField("errorDb", body.errorDb());
    json.writeNumberField("shortening", body.shortening());
    json.writeNumberField("tableFrames", body.table().length);
    json.writeNumberField("plainFrames", body.plainFrames());
    json.writeNumberField("responseFrames", body.responseFrames());
    json.writeNumberField("trustedHz", body.trustedHz());
  }

  private static void writeSections(List<Section> sections, JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("sections");
    for (Section s : sections) {
      json.writeRawValue(Arrays.toString(new double[] {s.b0(), s.b1(), s.b2(), 1, s.a1(), s.a2()}));
    }
    json.writeEndArray();
  }

  private static void writePhrases(String name, List<String> phrases, JsonGenerator json)
      throws IOException {
    json.writeFieldName(name);
    json.writeArray(phrases.toArray(String[]::new), 0, phrases.size());
  }

  private static void writeModes(FactoredBody body, JsonGenerator json) throws IOException {
    List<Mode> ratios = body.image().ratios();
    json.writeArrayFieldStart("modes");
    for (int k = 0; k < body.modes().size(); k++) {
      Mode mode = body.modes().get(k);
      json.writeStartObject();
      json.writeNumberField("frequencyHz", mode.frequencyHz());
      json.writeNumberField("bandwidthHz", mode.bandwidthHz());
      json.writeNumberField("gain", mode.gain());
      json.writeNumberField("phaseRadians", mode.phaseRadians());
      if (!ratios.isEmpty()) {
        json.writeNumberField("sideRatio", ratios.get(k).gain());
        json.writeNumberField("sidePhaseRadians", ratios.get(k).phaseRadians());
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
