package com.ropgen.sdk.rop;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import java.io.Serializable;
import java.util.Arrays;

/**
 * An immutable request, result or part of one. A field that is not set is null. Jackson, Gson and Java's serialisation
 * all write it and read it back with no setting up, passwords included.
 */
@JsonAutoDetect(fieldVisibility = JsonAutoDetect.Visibility.NONE, creatorVisibility = JsonAutoDetect.Visibility.NONE)
public abstract class WireObject implements Serializable {
  private static final long serialVersionUID = 1L;

  /** For generated code. */
  protected WireObject() {}

  /** For generated code: describes the class. */
  protected abstract WireType<?> wireType();

  /** For generated code: returns a new array of the fields, in the order of the type's. */
  protected abstract Object[] wireValues();

  /** For generated code: wraps a value for a field, unless it is null. */
  @SuppressWarnings("unchecked")
  protected static <T> WireValue<T> hold(Object value) {
    return value == null ? null : new WireValue<>((T) value);
  }

  /** For generated code: unwraps a field's value for its getter, copying any bytes. */
  @SuppressWarnings("unchecked")
  protected static <T> T read(WireValue<T> field) {
    Object value = field == null ? null : field.value;
    return (T) (value instanceof byte[] ? ((byte[]) value).clone() : value);
  }

  /** For generated code: checks what Jackson has read for a field, and returns it as the field's own class. */
  protected final <T> T fromJson(int index, Object json) {
    WireField field = shape().fields().get(index);
    return JsonForm.read(field.type, json, field.name);
  }

  final Shape shape() {
    return wireType().shape;
  }

  final Object[] values() {
    Object[] values = wireValues();
    for (int i = 0; i < values.length; i++) {
      if (values[i] instanceof WireValue) {
        values[i] = ((WireValue<?>) values[i]).value;
      }
    }
    return values;
  }

  @Override
  public final boolean equals(Object other) {
    return other instanceof WireObject
        && shape() == ((WireObject) other).shape()
        && comparable().equals(((WireObject) other).comparable());
  }

  @Override
  public final int hashCode() {
    return comparable().hashCode();
  }

  private Object comparable() {
    return Values.comparable(Arrays.asList(values()));
  }

  /** Returns the fields that are set, with passwords masked. */
  @Override
  public final String toString() {
    return Values.print(this, 0);
  }

  /**
   * The state of a builder.
   *
   * @param <T> what is built
   * @param <B> the builder's own class
   */
  public abstract static class Builder<T extends WireObject, B extends Builder<T, B>> {
    private final Shape shape;
    private final Object[] values;

    /** Starts from a copy of an object, or from nothing if that is null. */
    protected Builder(WireType<T> type, T start) {
      WireObject source = start;
      shape = type.shape;
      values = source == null ? new Object[shape.fields().size()] : source.values();
    }

    /** Sets a field to a copy of the value. Null unsets it. */
    @SuppressWarnings("unchecked")
    protected final B write(int index, Object value) {
      values[index] = Values.freeze(value, shape.fields().get(index).name);
      return (B) this;
    }

    /** Returns the object. Required fields and limits are checked when it is sent. */
    @SuppressWarnings("unchecked")
    public T build() {
      return (T) shape.create(values);
    }
  }
}
