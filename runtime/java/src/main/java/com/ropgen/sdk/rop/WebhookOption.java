package com.ropgen.sdk.rop;

/** For generated code: whether the query and a form are pairs, and whether blank values or empty ones are unsigned. */
public enum WebhookOption { QUERY, FORM, SKIP_BLANK, SKIP_EMPTY }
