package com.ropgen.realrop.binding;

/** An article's code. */
public class Sku {
  final String code;

  /** Lets Spring make one from text. */
  public Sku(String code) {
    this.code = code;
  }
}
