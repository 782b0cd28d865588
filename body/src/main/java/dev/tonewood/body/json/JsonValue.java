package dev.tonewood.body.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import dev.tonewood.dsp.BadInputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One value of a JSON document, which knows where it stands and refuses to be the wrong kind. */
public final class JsonValue {
  private final String source;
  private final String path;
  private final @Nullable Object value;

  private JsonValue(String source, String path, @Nullable Object value) {
    this.source = source;
    this.path = path;
    this.value = value;
  }

  /** Parses a whole document. */
  public static JsonValue parse(String source, String text) throws IOException {
    JsonFactory factory =
        JsonFactory.builder().enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION).build();
    try (JsonParser parser = factory.createParser(text)) {
      parser.nextToken();
      Object root = next(parser);
      if (parser.nextToken() != null) {
        throw new BadInputException(source, "has more text after the end of its JSON");
      }
      return new JsonValue(source, "", root);
    } catch (JsonProcessingException e) {
      JsonLocation where = e.getLocation();
      // Jackson goes on to name its own settings, which are no help to a user.
      String cause = e.getOriginalMessage().split("[:\\n]| \\(", -1)[0];
      throw new BadInputException(
          source,
          "is not valid JSON"
              + (where == null ? "" : " at line " + where.getLineNr())
              + ": "
              + cause);
    }
  }

  private static @Nullable Object next(JsonParser parser) throws IOException {
    JsonToken token = parser.currentToken();
    if (token == JsonToken.START_OBJECT) {
      Map<String, @Nullable Object> fields = new HashMap<>();
      while (parser.nextToken() != JsonToken.END_OBJECT) {
        String name = parser.currentName();
        parser.nextToken();
        fields.put(name, next(parser));
      }
      return fields;
    }
    if (token == JsonToken.START_ARRAY) {
      List<@Nullable Object> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(next(parser));
      }
      return items;
    }
    if (token == null || token == JsonToken.VALUE_NULL) {
      return null;
    }
    return token.isNumeric() ? Double.valueOf(parser.getDoubleValue()) : parser.getText();
  }

  /** Whether it is there, and not null. */
  public boolean isPresent() {
    return value != null;
  }

  /** A field of this object, which may be missing. */
  public JsonValue field(String name) throws BadInputException {
    if (value instanceof Map<?, ?> fields) {
      return new JsonValue(source, path.isEmpty() ? name : path + "." + name, fields.get(name));
    }
    throw mustBe("an object");
  }

  /** The items of this array. */
  public List<JsonValue> items() throws BadInputException {
    if (value instanceof List<?> items) {
      return IntStream.range(0, items.size())
          .mapToObj(i -> new JsonValue(source, path + "[" + i + "]", items.get(i)))
          .toList();
    }
    throw mustBe("an array");
  }

  /** This string. */
  public String text() throws BadInputException {
    if (value instanceof String text) {
      return text;
    }
    throw mustBe("a string");
  }

  /** This finite number. */
  public double number() throws BadInputException {
    if (value instanceof Double number && Double.isFinite(number)) {
      return number;
    }
    throw mustBe("a number");
  }

  /** This number, within limits. */
  public double number(double least, double most) throws BadInputException {
    if (number() < least || number() > most) {
      throw mustBe("from " + plain(least) + " to " + plain(most));
    }
    return number();
  }

  /** This whole number, within limits. */
  public int whole(int least, int most) throws BadInputException {
    if (number(least, most) % 1 != 0) {
      throw mustBe("a whole number");
    }
    return (int) number();
  }

  /** A refusal that names this value's place. */
  public BadInputException refusal(String cause) {
    return new BadInputException(source, path.isEmpty() ? cause : path + " " + cause);
  }

  private BadInputException mustBe(String kind) {
    return refusal(value == null && !path.isEmpty() ? "is missing" : "must be " + kind);
  }

  private static String plain(double number) {
    return number % 1 == 0 ? Long.toString((long) number) : Double.toString(number);
  }
}
