package com.ropgen.sdk.rop;

/** JSON text that is kept as it is: a number in a reply, with all its digits, or a parameter that is JSON already. */
final class JsonLiteral {
  private final String text;

  JsonLiteral(String text) {
    this.text = text;
  }

  @Override
  public String toString() {
    return text;
  }
}
