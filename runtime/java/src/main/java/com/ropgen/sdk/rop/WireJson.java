package com.ropgen.sdk.rop;

import com.fasterxml.jackson.annotation.JacksonAnnotationsInside;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/**
 * For generated code: Jackson's annotations, in bundles. These have no elements, so a compiler that lacks
 * jackson-databind has nothing to warn of. Jackson 2 and 3 read all of them, but for the two that name an adapter.
 */
public final class WireJson {
  private WireJson() {}

  /** Marks a model whose unset fields are left out. */
  @Retention(RetentionPolicy.RUNTIME)
  @JacksonAnnotationsInside
  @JsonInclude(JsonInclude.Include.NON_NULL)
  public @interface OmitUnset {
  }

  /** Marks a field that any mapper handles rightly. Its class is fixed, so default typing needn't add an id. */
  @Retention(RetentionPolicy.RUNTIME)
  @JacksonAnnotationsInside
  @JsonTypeInfo(use = JsonTypeInfo.Id.NONE)
  public @interface Plain {
  }

  /** Marks a field with which Jackson 2 needs help: it has no java.time, and rounds a free-form number. */
  @Retention(RetentionPolicy.RUNTIME)
  @JacksonAnnotationsInside
  @Plain
  @JsonSerialize(using = JacksonAdapters.Writer.class)
  @JsonDeserialize(using = JacksonAdapters.Reader.class)
  public @interface Adapted {
  }
}
