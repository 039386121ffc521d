package com.ropgen.realrop.replies;

/** A superclass with no access type of its own. */
public class Envelope {
  private String inner = "inner";

  /** Returns a field under another name. */
  public String getOuter() {
    return inner;
  }

  /** Sets a field under another name. */
  public void setOuter(String inner) {
    this.inner = inner;
  }
}
