package com.ropgen.sdk.rop;

import java.util.List;
import java.util.function.Consumer;

/** Says what a second observer does to the first. */
final class Observers {
  private Observers() {}

  /** Returns the observers once another has been registered: they add up. */
  static List<Consumer<Attempt>> with(List<Consumer<Attempt>> earlier, Consumer<Attempt> observer) {
    return Settings.plus(earlier, observer);
  }
}
