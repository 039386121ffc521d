package com.ropgen.realrop.replies;

import org.springframework.stereotype.Service;

/** The one store. */
@Service
public class MemoryStore implements Store {
  @Override
  public Object load() {
    return new Annotated();
  }
}
