package com.ropgen.sdk.rop;

/** A value that can't be sent or read. It gains its path as the stack unwinds, so good values pay for none. */
final class ValueException extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final int MAX_PATH = 300;

  private String path = "";

  /** The problem continues a sentence that starts with the path, and never quotes the value. */
  ValueException(String problem) {
    super(problem, null, false, false);
  }

  ValueException inItem(Object indexOrKey) {
    return inField("[" + indexOrKey + "]");
  }

  ValueException inField(String step) {
    path = step + (path.isEmpty() || path.startsWith("[") ? "" : ".") + path;
    return this;
  }

  /** Returns a sentence about the value. It begins with the path, or with the given name if the path is empty. */
  String describe(String whole) {
    String name = path.isEmpty() || path.startsWith("[") ? whole + path : path;
    return (name.length() > MAX_PATH ? name.substring(0, MAX_PATH) + "..." : name) + " " + getMessage();
  }
}
