package com.ropgen.sdk.rop;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * For generated code: describes a value to the runtime. Each refinement returns a copy.
 *
 * @param <T> the value's class
 */
public final class WireType<T> extends Copyable<WireType<T>> {
  /** Text. */
  public static final WireType<String> STRING = new WireType<>(Kind.STRING);
  /** True or false. */
  public static final WireType<Boolean> BOOL = new WireType<>(Kind.BOOL);
  /** A 32-bit integer. */
  public static final WireType<Integer> INT32 = new WireType<>(Kind.INT32);
  /** A 64-bit integer. */
  public static final WireType<Long> INT64 = new WireType<>(Kind.INT64);
  /** A double. */
  public static final WireType<Double> DOUBLE = new WireType<>(Kind.DOUBLE);
  /** An exact decimal. */
  public static final WireType<BigDecimal> DECIMAL = new WireType<>(Kind.DECIMAL);
  /** An instant. */
  public static final WireType<OffsetDateTime> DATE_TIME = new WireType<>(Kind.DATE_TIME);
  /** A calendar day. */
  public static final WireType<LocalDate> DATE = new WireType<>(Kind.DATE);
  /** Bytes in base64. */
  public static final WireType<byte[]> BYTES = new WireType<>(Kind.BYTES);
  /** An upload. */
  public static final WireType<Upload> FILE = new WireType<>(Kind.FILE);
  /** A generic value: null, or a string, boolean, number, list or map. */
  public static final WireType<Object> ANY = new WireType<>(Kind.ANY);

  final Kind kind;
  /** The item of a list, the value of a map, or the base of an enum. */
  WireType<?> element;
  Shape shape;
  Function<Object, ?> enumOf;
  DatePattern dateFormat;
  boolean secret;
  BigDecimal minimum;
  BigDecimal maximum;
  boolean exclusiveMinimum;
  boolean exclusiveMaximum;
  int minLength;
  int maxLength = Integer.MAX_VALUE;

  private WireType(Kind kind) {
    this.kind = kind;
  }

  /** Describes a list. */
  public static <E> WireType<List<E>> listOf(WireType<E> item) {
    WireType<List<E>> type = new WireType<>(Kind.LIST);
    type.element = item;
    return type;
  }

  /** Describes a map with text for keys. */
  public static <E> WireType<Map<String, E>> mapOf(WireType<E> value) {
    WireType<Map<String, E>> type = new WireType<>(Kind.MAP);
    type.element = value;
    return type;
  }

  /** Describes an object. Its fields are declared on first use, so that types can refer to each other. */
  public static <E extends WireObject> WireType<E> object(
      Function<Object[], E> constructor, Consumer<WireFields> declaration) {
    WireType<E> type = new WireType<>(Kind.OBJECT);
    type.shape = new Shape(constructor, declaration);
    return type;
  }

  /** Describes an open enum. */
  @SuppressWarnings("unchecked")
  public static <V, E extends OpenEnum<V>> WireType<E> openEnum(WireType<V> base, Function<V, E> of) {
    WireType<E> type = new WireType<>(Kind.ENUM);
    type.element = base;
    type.enumOf = value -> of.apply((V) value);
    return type;
  }

  /** Gives a time or date its own format. */
  public WireType<T> dateFormat(String pattern) {
    return copyWith(copy -> copy.dateFormat = new DatePattern(pattern));
  }

  /** Keeps the value out of errors and printed forms. */
  public WireType<T> secret() {
    return copyWith(copy -> copy.secret = true);
  }

  /** Sets an inclusive minimum. */
  public WireType<T> atLeast(String number) {
    return copyWith(copy -> copy.minimum = new BigDecimal(number));
  }

  /** Sets an exclusive minimum. */
  public WireType<T> moreThan(String number) {
    return atLeast(number).copyWith(copy -> copy.exclusiveMinimum = true);
  }

  /** Sets an inclusive maximum. */
  public WireType<T> atMost(String number) {
    return copyWith(copy -> copy.maximum = new BigDecimal(number));
  }

  /** Sets an exclusive maximum. */
  public WireType<T> lessThan(String number) {
    return atMost(number).copyWith(copy -> copy.exclusiveMaximum = true);
  }

  /** Sets the fewest code points or items. */
  public WireType<T> minLength(int length) {
    return copyWith(copy -> copy.minLength = length);
  }

  /** Sets the most code points or items. */
  public WireType<T> maxLength(int length) {
    return copyWith(copy -> copy.maxLength = length);
  }

  boolean isString() {
    return (kind == Kind.ENUM ? element.kind : kind) == Kind.STRING;
  }

  boolean holdsSecrets() {
    return secret || element != null && element.holdsSecrets();
  }

  boolean hasField(String name) {
    return kind == Kind.OBJECT && shape.fieldsByName().containsKey(name);
  }
}
