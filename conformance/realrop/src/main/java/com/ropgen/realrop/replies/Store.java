package com.ropgen.realrop.replies;

/** What a service calls into. */
public interface Store {
  /** Returns an object whose class only the implementation shows. */
  Object load();
}
