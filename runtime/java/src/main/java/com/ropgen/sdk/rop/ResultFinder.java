package com.ropgen.sdk.rop;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;

/**
 * Finds the result in a reply that is no gateway error. A proxy or a fork may report a failure in a form of its own,
 * and a spec may put the result at the wrong depth. Either would read as a success with nothing set, so it is refused.
 */
final class ResultFinder {
  private static final Pattern STATUS_NAME = Pattern.compile("err|\\A(code|msg|message|success)\\z");
  private static final Pattern ERROR_NAME = Pattern.compile("(\\A|_)err(ors?)?(\\z|_)");

  private final WireMethod<?> method;
  private final GatewayProfile profile;

  ResultFinder(WireMethod<?> method, GatewayProfile profile) {
    this.method = method;
    this.profile = profile;
  }

  /** Returns the part of the reply that is the result, or throws if the reply can't be trusted to be a success. */
  Object find(Object document) {
    boolean hasStatus = !profile.statusPath.isEmpty();
    if (hasStatus && profile.statusPath.find(document, profile).text() == null) {
      throw new ValueException("has no " + profile.statusPath.source + " to say whether the call succeeded");
    }
    ReplyPath.Match match = profile.resultPath.find(document, profile, this::onlyLooksLikeEnvelope);
    if (hasStatus && !match.found && !profile.resultPath.isEmpty()) {
      if (method.result != null && anyMember(match.parent, (name, value) -> hasContent(value) || isResultField(name))) {
        throw new ValueException("has no " + profile.resultPath.source + ", but has what may be the result elsewhere");
      }
      return null;
    }
    // The envelope is what holds the result and shows that the call succeeded. A good status makes the whole reply one.
    Object envelope = match.found ? match.parent : hasStatus ? document : null;
    Object result = match.found ? match.value : document;
    if (method.result == null && envelope == null && reportsFailure(document)) {
      throw new ValueException("seems to be a failure in a form that this SDK doesn't know");
    }
    if (method.result != null && isSomethingElse(method.result, result, envelope)) {
      throw new ValueException("has none of the result's fields, so the reply may be a failure in an unknown form, "
          + "or have its result at another depth than the spec says");
    }
    return result;
  }

  /** Taobao's simplified JSON has no envelope, but a field of its result may be named like one. */
  private boolean onlyLooksLikeEnvelope(String name) {
    return method.result != null && method.result.hasField(name)
        && !(method.name.replace('.', '_') + "_response").endsWith(name);
  }

  /** Reports whether a node has none of its type's fields, and shows signs of being something else. */
  private boolean isSomethingElse(WireType<?> type, Object node, Object envelope) {
    if (type.kind == Kind.LIST && node instanceof Map) {
      return type.element.kind == Kind.OBJECT && JsonDecoder.itemsOf(type.element, node, profile).stream()
          .anyMatch(item -> isSomethingElse(type.element, item, envelope));
    }
    if (type.kind != Kind.OBJECT || !lacksEveryField(type.shape, node)) {
      return false;
    }
    boolean hasRequired = type.shape.fields().stream().anyMatch(field -> field.required);
    if (envelope == null) {
      return hasRequired || anyMember(node, ResultFinder::isSuspicious);
    }
    // The envelope says that the call succeeded, so there is a fault only if a member of the result would be lost.
    boolean schemaIsOfEnvelope = anyMember(envelope, (name, value) -> isResultField(name));
    return !type.shape.fields().isEmpty() && anyMember(node, (name, value) -> {
      boolean onlyReportsSuccess = isMetadata(name) || name.equals("success") && String.valueOf(value).equals("true");
      return !onlyReportsSuccess && (hasRequired || schemaIsOfEnvelope || isSuspicious(name, value));
    });
  }

  private static boolean lacksEveryField(Shape shape, Object node) {
    if (node instanceof XmlElement) {
      return !((XmlElement) node).nil && !XmlDecoder.hasFieldOf((XmlElement) node, shape);
    }
    Map<?, ?> members = JsonDecoder.membersOf(node);
    return members != null && shape.fields().stream().noneMatch(field -> members.containsKey(field.name));
  }

  private boolean isResultField(String name) {
    return method.result.hasField(name) && !isMetadata(name);
  }

  /** Reports whether a name is that of the status, or of one of a failure's parts. */
  private boolean isMetadata(String name) {
    return name.equals(profile.statusPath.source)
        || Arrays.asList(String.join("|", profile.failureKeys).split("\\|")).contains(name);
  }

  /** Reports whether an unknown member could be a failure's status, or could hold the real result. */
  private static boolean isSuspicious(String name, Object value) {
    return value instanceof Map || STATUS_NAME.matcher(name.toLowerCase(Locale.ROOT)).find()
        || value instanceof List && ((List<?>) value).stream().anyMatch(it -> it instanceof Map && hasContent(it));
  }

  /** A method with no result may answer with any members, so only plain evidence counts as a failure. */
  private static boolean reportsFailure(Object root) {
    return anyMember(root, ResultFinder::isFailure)
        || root instanceof XmlElement && isFailure(((XmlElement) root).name, XmlElement.generic(root));
  }

  private static boolean isFailure(String name, Object value) {
    String lower = name.toLowerCase(Locale.ROOT);
    return value instanceof Map && hasContent(value) && ERROR_NAME.matcher(lower).find()
        || lower.matches("success(ful)?") && String.valueOf(value).equals("false");
  }

  private static boolean hasContent(Object value) {
    return value instanceof Map && !((Map<?, ?>) value).isEmpty()
        || value instanceof List && !((List<?>) value).isEmpty();
  }

  /** Tests the name and generic value of each member: in XML, of each attribute and child. */
  private static boolean anyMember(Object node, BiPredicate<String, Object> test) {
    if (node instanceof XmlElement) {
      XmlElement element = (XmlElement) node;
      return anyMember(element.attributes, test)
          || element.children.stream().anyMatch(child -> test.test(child.name, child.toGeneric()));
    }
    return node instanceof Map
        && ((Map<?, ?>) node).entrySet().stream().anyMatch(each -> test.test((String) each.getKey(), each.getValue()));
  }
}
