package com.ropgen.sdk.rop;

/** The sort of a value. The scalars come first. */
enum Kind {
  STRING, BOOL, INT32, INT64, DOUBLE, DECIMAL, DATE_TIME, DATE, BYTES, ENUM, FILE, OBJECT, LIST, MAP, ANY;

  /** Reports whether a value is always one piece of text. */
  boolean isScalar() {
    return compareTo(ENUM) <= 0;
  }
}
