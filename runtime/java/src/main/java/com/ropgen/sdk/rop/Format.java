package com.ropgen.sdk.rop;

/** The format of replies and of object parameters. */
public enum Format {
  /** JSON. */
  JSON,
  /** XML. */
  XML
}
