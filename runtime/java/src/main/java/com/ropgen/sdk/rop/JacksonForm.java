package com.ropgen.sdk.rop;

import com.fasterxml.jackson.annotation.JacksonAnnotationsInside;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Leads Jackson to the adapters. It has no elements, so a compiler that lacks Jackson has nothing to warn of. */
@Retention(RetentionPolicy.RUNTIME)
@JacksonAnnotationsInside
@JsonSerialize(using = JacksonAdapters.Writer.class)
@JsonDeserialize(using = JacksonAdapters.Reader.class)
@interface JacksonForm {
}
