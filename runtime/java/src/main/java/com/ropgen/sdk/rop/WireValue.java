package com.ropgen.sdk.rop;

import com.google.gson.annotations.JsonAdapter;
import java.io.Serializable;

/**
 * For generated code: holds a field that Gson by itself would refuse, round or make mutable.
 *
 * <p>The annotation is here and not on models because a partner's compiler never opens this class, and so has
 * nothing to warn of where there is no Gson.
 *
 * @param <T> the field's class, from which the adapter learns what to read
 */
@JsonAdapter(GsonAdapters.class)
public final class WireValue<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  @SuppressWarnings("serial")
  final T value;

  WireValue(T value) {
    this.value = value;
  }
}
