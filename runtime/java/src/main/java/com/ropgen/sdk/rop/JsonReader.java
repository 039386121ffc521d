package com.ropgen.sdk.rop;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.EOFException;
import java.io.IOException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Parses JSON into maps, lists, strings, booleans, nulls and, for numbers, {@link JsonLiteral}s. */
final class JsonReader {
  static final JsonFactory FACTORY = newFactory();
  /** Matches an escaped surrogate. Group 1 matches what must stay instead: an escaped backslash, or a whole pair. */
  private static final Pattern SURROGATE_ESCAPES = Pattern.compile(
      "(\\\\\\\\|\\\\u[dD][89abAB]\\p{XDigit}{2}\\\\u[dD][c-fC-F]\\p{XDigit}{2})|\\\\u[dD][89a-fA-F]\\p{XDigit}{2}");

  private JsonReader() {}

  /** Uses only what Jackson 2.8 has, since Spring Boot 1.5 pins that. */
  @SuppressWarnings("deprecation")
  private static JsonFactory newFactory() {
    JsonFactory factory = new JsonFactory()
        .enable(JsonParser.Feature.ALLOW_UNQUOTED_CONTROL_CHARS)
        .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
        .disable(JsonFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW);
    try {
      // Later versions each add limits. The reply's size and depth are capped already, so all are lifted.
      Class<?> limits = JsonFactory.class.getMethod("streamReadConstraints").getReturnType();
      Object builder = limits.getMethod("builder").invoke(null);
      for (Method setter : builder.getClass().getMethods()) {
        if (setter.getName().startsWith("max") && setter.getParameterCount() == 1) {
          setter.invoke(builder, Integer.MAX_VALUE);
        }
      }
      Object lifted = builder.getClass().getMethod("build").invoke(builder);
      JsonFactory.class.getMethod("setStreamReadConstraints", limits).invoke(factory, lifted);
    } catch (ReflectiveOperationException ignored) {
      // Before 2.15 there are none.
    }
    return factory;
  }

  static Object read(String text) {
    try (JsonParser parser = FACTORY.createParser(text.contains("\\u") ? mendSurrogates(text) : text)) {
      Object value = value(parser, parser.nextToken(), 0);
      if (parser.nextToken() != null) {
        throw new ValueException("has text after its JSON");
      }
      return value;
    } catch (IOException e) {
      // Jackson's message quotes the text, in pieces too short to recognise a secret in.
      throw new ValueException("is not valid JSON");
    }
  }

  /** Replaces half a surrogate pair, which would make a string that can't be sent again. */
  private static String mendSurrogates(String text) {
    return Text.replace(text, SURROGATE_ESCAPES, match -> match.start(1) < 0 ? "" + Text.REPLACEMENT : match.group());
  }

  static Object value(JsonParser parser, JsonToken token, int depth) throws IOException {
    if (token == null) {
      throw new EOFException();
    }
    int inner = token.isStructStart() ? Values.deeper(depth) : depth;
    switch (token) {
      case START_OBJECT:
        Map<String, Object> members = new LinkedHashMap<>();
        for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
          members.put(name, value(parser, parser.nextToken(), inner));
        }
        return members;
      case START_ARRAY:
        List<Object> items = new ArrayList<>();
        for (JsonToken next = parser.nextToken(); next != JsonToken.END_ARRAY; next = parser.nextToken()) {
          items.add(value(parser, next, inner));
        }
        return items;
      case VALUE_STRING:
        return parser.getText();
      case VALUE_NULL:
        return null;
      default:
        return token.isBoolean() ? (Object) parser.getBooleanValue() : new JsonLiteral(parser.getText());
    }
  }
}
