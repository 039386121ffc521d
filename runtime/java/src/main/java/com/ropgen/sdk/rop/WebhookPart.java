package com.ropgen.sdk.rop;

/** For generated code: a part of a notification. The header list names further headers that are pairs. */
public enum WebhookPart { SIGNATURE, HEADER_LIST, TYPE, ID, TIME, APP_KEY, DATA }
