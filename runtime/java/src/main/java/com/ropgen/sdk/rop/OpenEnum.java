package com.ropgen.sdk.rop;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/**
 * An enum that also holds values newer than this SDK. There is one instance of each known value.
 *
 * @param <V> the class of the value on the wire
 */
public abstract class OpenEnum<V> implements Serializable {
  private static final long serialVersionUID = 1L;

  @SuppressWarnings("serial")
  private final V value;
  private boolean known;

  /** Wraps a value. */
  protected OpenEnum(V value) {
    this.value = Objects.requireNonNull(value, "value");
  }

  /** Returns the value on the wire. */
  public final V getValue() {
    return value;
  }

  /** Reports whether this SDK has a constant for the value. */
  public final boolean isKnown() {
    return known;
  }

  /** For generated code: checks what Jackson has read, and returns the enum's instance for it. */
  protected static <E> E fromJson(WireType<E> type, Object json) {
    return JsonForm.read(type, json, "the value");
  }

  /** Makes deserialisation return the constant, so that each known value still has one instance. */
  protected final Object readResolve() {
    return JsonForm.typeOf(getClass()).enumOf.apply(value);
  }

  @Override
  public final boolean equals(Object other) {
    return other != null && getClass() == other.getClass() && value.equals(((OpenEnum<?>) other).value);
  }

  @Override
  public final int hashCode() {
    return value.hashCode();
  }

  @Override
  public final String toString() {
    return value.toString();
  }

  /**
   * For generated code: the constants of one enum, all added while its class is initialised.
   *
   * @param <V> the class of the value on the wire
   * @param <E> the enum
   */
  protected static final class Constants<V, E extends OpenEnum<V>> {
    private final Function<V, E> constructor;
    private final Map<V, E> byValue = new LinkedHashMap<>();

    /** Starts with none. */
    public Constants(Function<V, E> constructor) {
      this.constructor = constructor;
    }

    /** Makes a constant. */
    public E add(V value) {
      E constant = constructor.apply(value);
      OpenEnum<V> base = constant;
      base.known = true;
      byValue.put(value, constant);
      return constant;
    }

    /** Returns the constant for a value, or else a new instance. */
    public E of(V value) {
      E constant = byValue.get(value);
      return constant == null ? constructor.apply(value) : constant;
    }

    /** Returns the constants in the order in which they were added. */
    public List<E> list() {
      return Collections.unmodifiableList(new ArrayList<>(byValue.values()));
    }
  }
}
