package com.ropgen.sdk.rop;

import java.util.Arrays;
import java.util.List;

/** An immutable request, result or part of one. A field that is not set is null. */
public abstract class WireObject {
  private final Shape shape;
  private final Object[] values;

  /** Takes over the values, which are in the order of the type's fields. */
  protected WireObject(WireType<?> type, Object[] values) {
    shape = type.shape;
    this.values = values;
  }

  /** Returns the value of a field. */
  @SuppressWarnings("unchecked")
  protected final <T> T read(int index) {
    Object value = values[index];
    return (T) (value instanceof byte[] ? ((byte[]) value).clone() : value);
  }

  final List<WireField> wireFields() {
    return shape.fields();
  }

  final Object wireValue(int index) {
    return values[index];
  }

  @Override
  public final boolean equals(Object other) {
    return other instanceof WireObject
        && shape == ((WireObject) other).shape
        && Values.comparable(Arrays.asList(values)).equals(
            Values.comparable(Arrays.asList(((WireObject) other).values)));
  }

  @Override
  public final int hashCode() {
    return Values.comparable(Arrays.asList(values)).hashCode();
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
      values = source == null ? new Object[shape.fields().size()] : source.values.clone();
    }

    /** Sets a field to a copy of the value. Null unsets it. */
    @SuppressWarnings("unchecked")
    protected final B write(int index, Object value) {
      try {
        values[index] = Values.freeze(value, 0);
      } catch (ValueException e) {
        throw new RefusedException(e.describe(shape.fields().get(index).name));
      }
      return (B) this;
    }

    /** Returns the object. Required fields and limits are checked when it is sent. */
    @SuppressWarnings("unchecked")
    public T build() {
      return (T) shape.create(values.clone());
    }
  }
}
