package com.ropgen.sdk.rop;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Turns a request's fields into parameters. Those that the platform packs into one JSON object are left as JSON. */
final class ParamEncoder {
  /** Rop fails on an index beyond this many. */
  private static final int MAX_INDEXED_ITEMS = 256;

  private final List<Param> params = new ArrayList<>();
  private final GatewayProfile profile;
  private final Format format;

  private ParamEncoder(GatewayProfile profile, Format format) {
    this.profile = profile;
    this.format = format;
  }

  static List<Param> encode(WireObject request, GatewayProfile profile, Format format, boolean checked) {
    if (checked) {
      Checks.checkFields(request, 0);
    }
    ParamEncoder encoder = new ParamEncoder(profile, format);
    Walk.fields(request, (field, value) -> {
      int before = encoder.params.size();
      if (value != null) {
        encoder.parameter(field, value);
      } else if (field.nullable && profile.packs(field.name)) {
        encoder.params.add(Param.json(field.name, "null", true, false));
      }
      if (checked && field.required && value != null && profile.omitBlank && encoder.params.size() == before) {
        throw new ValueException("is required, and a blank value is not sent");
      }
    });
    return encoder.params;
  }

  private void parameter(WireField field, Object value) {
    WireType<?> type = field.type;
    if (type.kind == Kind.FILE) {
      file(field.name, (Upload) value);
    } else if (profile.packs(field.name)
        || profile.body == GatewayProfile.BodyFormat.JSON && JsonWriter.isUnquoted(type, value, profile)) {
      String json = JsonWriter.write(type, value, profile);
      params.add(Param.json(field.name, json, !field.unsigned, profile.putsInQuery(field.name)));
    } else if (type.kind == Kind.OBJECT && format == Format.XML && !profile.nestedAsJson) {
      add(field.name, XmlWriter.write(field.xmlName, type, value, profile), !field.unsigned);
    } else if (type.kind == Kind.OBJECT) {
      add(field.name, JsonWriter.write(type, value, profile), !field.unsigned);
    } else {
      value(field.name, type, value, !field.unsigned, 0);
    }
  }

  private void file(String name, Upload file) {
    if (profile.body != GatewayProfile.BodyFormat.FORM) {
      throw new ValueException("is a file, which a JSON body can't carry");
    }
    if (!profile.multipartFiles && (file.getType().isEmpty() || file.getType().contains("@"))) {
      throw new ValueException("needs a file type with no @ in it, such as png: see Upload.withType");
    }
    params.add(new Param(name, null, file, false, false, false));
  }

  private void value(String name, WireType<?> type, Object value, boolean signed, int depth) {
    boolean nested = value instanceof List || value instanceof Map || type.kind == Kind.OBJECT && value != null;
    boolean isScalarList = type.kind == Kind.LIST && type.element.kind.isScalar();
    if (!nested) {
      add(name, Scalars.format(type, value, profile), signed);
    } else if (isScalarList && !profile.listsAsJson) {
      scalarList(name, type, value, signed, depth);
    } else if (isScalarList || profile.nestedAsJson || type.kind == Kind.ANY) {
      add(name, JsonWriter.write(type, value, profile), signed);
    } else {
      indexed(name, type, value, Values.deeper(depth));
    }
  }

  private void scalarList(String name, WireType<?> type, Object list, boolean signed, int depth) {
    List<String> texts = new ArrayList<>();
    Walk.items(list, (index, item) -> {
      String text = Scalars.format(type.element, item, profile);
      if (profile.nestedAsJson && text.contains(",")) {
        throw new ValueException("holds a comma, at which the gateway would split it");
      }
      texts.add(text);
    });
    if (profile.nestedAsJson || texts.stream().allMatch(ParamEncoder::survivesJoining)) {
      add(name, String.join(",", texts), signed);
    } else {
      indexed(name, type, list, Values.deeper(depth));
    }
  }

  /** Rop splits a joined list at commas and trims the items, which would change one that fails this test. */
  private static boolean survivesJoining(String item) {
    return !item.isEmpty() && !item.contains(",") && item.trim().equals(item);
  }

  /** Sends a value's parts under indexed names such as lines[0].sku, which Rop never exempts from the signature. */
  private void indexed(String name, WireType<?> type, Object value, int depth) {
    if (type.kind == Kind.OBJECT) {
      checkDot(name, false);
      Walk.fields(value, (field, member) -> {
        if (member != null) {
          value(name + "." + field.name, field.type, member, true, depth);
        }
      });
    } else if (type.kind == Kind.MAP) {
      Walk.entries(value, (key, item) -> {
        checkKey(name, key);
        item(name + "[" + key + "]", type.element, item, false, depth);
      });
    } else if (((List<?>) value).size() > MAX_INDEXED_ITEMS) {
      throw new ValueException("has more than the " + MAX_INDEXED_ITEMS + " indexed items that the gateway takes");
    } else {
      // Rop fills a gap before a later item with an empty one.
      int last = ((List<?>) value).size() - 1;
      Walk.items(value, (index, item) -> item(name + "[" + index + "]", type.element, item, index < last, depth));
    }
  }

  private void item(String name, WireType<?> type, Object item, boolean mayBeEmpty, int depth) {
    int before = params.size();
    value(name, type, item, true, depth);
    if (params.size() == before && !mayBeEmpty) {
      throw new ValueException("is empty, so the gateway would not see it");
    }
  }

  private static void checkKey(String name, String key) {
    if (key.contains("]")) {
      throw new ValueException("has a key with ], at which the gateway would cut it");
    }
    if (key.startsWith("'") && key.endsWith("'") || key.startsWith("\"") && key.endsWith("\"")) {
      throw new ValueException("has quotes around its key, which the gateway would strip");
    }
    for (int dot = key.indexOf('.'); dot >= 0; dot = key.indexOf('.', dot + 1)) {
      checkDot(name + "[" + key.substring(0, dot), true);
    }
  }

  /** Rop takes a dot for part of a key when an odd number of brackets, of either kind, comes before it. */
  private static void checkDot(String before, boolean isInKey) {
    if (before.chars().filter(c -> c == '[' || c == ']').count() % 2 == 1 != isInKey) {
      throw new ValueException("has [ in a key, after which the gateway would misread a dot");
    }
  }

  private void add(String name, String text, boolean signed) {
    if (!profile.omitBlank || !Text.isBlank(text)) {
      params.add(Param.text(name, text, signed, profile.putsInQuery(name)));
    }
  }
}
