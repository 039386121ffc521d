package com.ropgen.sdk.rop;

import java.util.AbstractMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Spots a failure that a proxy or a fork reports in a form of its own, which would read as an empty success. */
final class ForeignFailures {
  private static final Pattern STATUS = Pattern.compile("err|\\A(code|msg|message|success)\\z");
  private static final Pattern ERROR = Pattern.compile("(\\A|_)err(ors?)?(\\z|_)");

  private ForeignFailures() {}

  /** Reports whether a reply has nothing of its result type, and seems to be something else. */
  static boolean isForeign(WireType<?> type, Object node, GatewayProfile profile) {
    if (type.kind == Kind.LIST && node instanceof Map) {
      return type.element.kind == Kind.OBJECT && JsonDecoder.itemsOf(type.element, node, profile).stream()
          .anyMatch(item -> isForeign(type.element, item, profile));
    }
    if (type.kind != Kind.OBJECT || !lacksEveryField(type.shape, node)) {
      return false;
    }
    return type.shape.fields().stream().anyMatch(field -> field.required)
        || anyMember(node, (name, value) -> value instanceof Map || STATUS.matcher(lower(name)).find());
  }

  /** Asks for plain evidence, since a method with no result may answer with any status. */
  static boolean reportsFailure(Object root) {
    if (root instanceof XmlElement && isError(((XmlElement) root).name, ((XmlElement) root).toGeneric())) {
      return true;
    }
    return anyMember(root, (name, value) -> isError(name, value)
        || lower(name).matches("success(ful)?") && String.valueOf(value).equals("false"));
  }

  private static boolean isError(String name, Object value) {
    return value instanceof Map && !((Map<?, ?>) value).isEmpty() && ERROR.matcher(lower(name)).find();
  }

  private static String lower(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  private static boolean lacksEveryField(Shape shape, Object node) {
    if (node instanceof XmlElement) {
      return !((XmlElement) node).nil && !XmlDecoder.hasFieldOf((XmlElement) node, shape);
    }
    Map<?, ?> members = JsonDecoder.membersOf(node);
    return members != null && shape.fields().stream().noneMatch(field -> members.containsKey(field.name));
  }

  /** Tests each member's name with its generic value. */
  static boolean anyMember(Object node, BiPredicate<String, Object> test) {
    Stream<? extends Map.Entry<?, ?>> members = Stream.empty();
    if (node instanceof Map) {
      members = ((Map<?, ?>) node).entrySet().stream();
    } else if (node instanceof XmlElement) {
      XmlElement element = (XmlElement) node;
      members = Stream.<Map.Entry<?, ?>>concat(element.attributes.entrySet().stream(),
          element.children.stream().map(child -> new AbstractMap.SimpleEntry<>(child.name, child.toGeneric())));
    }
    return members.anyMatch(each -> test.test(each.getKey().toString(), each.getValue()));
  }
}
