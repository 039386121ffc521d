package com.ropgen.sdk.rop;

import java.util.function.Consumer;

/**
 * An object whose fields are changed only in a fresh copy, before anything else can see it.
 *
 * @param <T> the subclass
 */
abstract class Copyable<T> implements Cloneable {
  @SuppressWarnings("unchecked")
  final T copy() {
    try {
      return (T) clone();
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }

  final T copyWith(Consumer<T> change) {
    T copy = copy();
    change.accept(copy);
    return copy;
  }
}
