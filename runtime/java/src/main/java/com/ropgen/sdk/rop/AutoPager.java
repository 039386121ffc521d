package com.ropgen.sdk.rop;

import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * The items of all of a method's pages. A page is called for only when its items are wanted, so a {@link RopException}
 * comes from the loop or the stream. Each pass starts again from the first page.
 *
 * @param <T> the class of an item
 */
public interface AutoPager<T> extends Iterable<T> {
  /** Returns a pager over items that are at hand, as a test may. */
  static <T> AutoPager<T> of(Iterable<T> items) {
    return items::iterator;
  }

  /** Returns the items as a stream, which is as lazy as a loop. */
  default Stream<T> stream() {
    return StreamSupport.stream(() -> Spliterators.spliteratorUnknownSize(iterator(), Spliterator.ORDERED),
        Spliterator.ORDERED, false);
  }
}
