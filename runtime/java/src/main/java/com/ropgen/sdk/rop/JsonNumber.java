package com.ropgen.sdk.rop;

/** A number in a JSON reply, with its digits as they were written. */
final class JsonNumber {
  private final String digits;

  JsonNumber(String digits) {
    this.digits = digits;
  }

  @Override
  public String toString() {
    return digits;
  }
}
