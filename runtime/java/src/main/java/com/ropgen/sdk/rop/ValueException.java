package com.ropgen.sdk.rop;

/** A value that can't be sent or read. It gathers its path as it unwinds, so that good values pay for none. */
final class ValueException extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final int MAX_PATH = 300;

  private String path = "";

  /** The problem continues a sentence that starts with the path, and never quotes the value. */
  ValueException(String problem) {
    super(problem, null, false, false);
  }

  ValueException inField(String name) {
    return under(name);
  }

  ValueException inItem(Object indexOrKey) {
    return under("[" + indexOrKey + "]");
  }

  private ValueException under(String step) {
    path = step + (path.isEmpty() || path.startsWith("[") ? "" : ".") + path;
    return this;
  }

  /** Returns a sentence on the value, which calls it by the given name if it is the outermost. */
  String describe(String whole) {
    String name = path.isEmpty() || path.startsWith("[") ? whole + path : path;
    return (name.length() > MAX_PATH ? name.substring(0, MAX_PATH) + "..." : name) + " " + getMessage();
  }
}
