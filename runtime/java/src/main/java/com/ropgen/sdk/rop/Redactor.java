package com.ropgen.sdk.rop;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Masks one call's secret, session and passwords in text that came from elsewhere. */
final class Redactor {
  static final String MASK = "***";
  private static final int MAX_CAUSES = 20;
  /** A secret shorter than this occurs inside ordinary words, so it is masked only where it stands alone. */
  private static final int WORD_BYTES = 4;
  private static final int UNMISTAKABLE_LENGTH = 6;

  private final Set<String> spellings = new HashSet<>();

  Redactor(Settings settings, WireObject request) {
    add(settings.secret);
    add(settings.session);
    settings.masked.forEach(this::add);
    // A session may also come in the URL's query, or as an extra parameter.
    String sessionName = settings.profile.name(GatewayProfile.Role.SESSION);
    settings.endpoint.query.stream().filter(param -> param.name.equals(sessionName)).forEach(param -> add(param.text));
    add(settings.extra.get(sessionName));
    addPasswords(WireType.ANY, request);
  }

  private void addPasswords(WireType<?> type, Object value) {
    if (value instanceof WireObject) {
      Walk.fields(value, (field, member) -> addPasswords(field.type, member));
    } else if (value instanceof List) {
      Walk.items(value, (index, item) -> addPasswords(Walk.inner(type), item));
    } else if (value instanceof Map) {
      Walk.entries(value, (key, item) -> addPasswords(Walk.inner(type), item));
    } else if (type.secret && value != null) {
      add(value.toString());
    }
  }

  /** Adds every form in which the value is sent or may come back. */
  private void add(String secret) {
    if (!Text.isEmpty(secret)) {
      String inUrl = Text.appendUrlEncoded(new StringBuilder(), secret).toString();
      String inJson = JsonWriter.appendEscaped(new StringBuilder(), secret).toString();
      Collections.addAll(spellings, secret, inUrl, inUrl.replace("%20", "+"), inJson, Text.formEncoded(inJson),
          XmlWriter.escape(secret, false), XmlWriter.escape(secret, true));
    }
  }

  String mask(String text) {
    return mask(text, 1);
  }

  /** Masks only what is too long to be in the text by chance. */
  String maskLong(String text) {
    return mask(text, UNMISTAKABLE_LENGTH);
  }

  private String mask(String text, int shortest) {
    // Every match is marked first, so that masking one secret can't break up another that overlaps it.
    BitSet hidden = new BitSet();
    for (String spelling : spellings) {
      int first = spelling.length() < shortest ? -1 : text.indexOf(spelling);
      boolean isShort = spelling.getBytes(StandardCharsets.UTF_8).length < WORD_BYTES;
      for (int at = first; at >= 0; at = text.indexOf(spelling, at + 1)) {
        if (!isShort || !isInWord(text, at - 1) && !isInWord(text, at + spelling.length())) {
          hidden.set(at, at + spelling.length());
        }
      }
    }
    StringBuilder masked = new StringBuilder();
    int shown = 0;
    for (int at = hidden.nextSetBit(0); at >= 0; at = hidden.nextSetBit(shown)) {
      masked.append(text, shown, at).append(MASK);
      shown = hidden.nextClearBit(at);
    }
    return masked.append(text, shown, text.length()).toString();
  }

  private static boolean isInWord(String text, int at) {
    return at >= 0 && at < text.length() && text.charAt(at) < 0x80 && Character.isLetterOrDigit(text.charAt(at));
  }

  /** Returns the failure itself if no part of it shows a secret, and else a masked replacement. */
  Throwable mask(Throwable failure) {
    if (!leaks(failure, 0)) {
      return failure;
    }
    Throwable replacement = new IOException(mask(failure.toString()));
    replacement.setStackTrace(failure.getStackTrace());
    return replacement;
  }

  private boolean leaks(Throwable failure, int depth) {
    return failure != null && (depth > MAX_CAUSES
        || !mask(failure.toString()).equals(failure.toString())
        || leaks(failure.getCause(), depth + 1)
        || Arrays.stream(failure.getSuppressed()).anyMatch(other -> leaks(other, depth + 1)));
  }
}
