package com.ropgen.sdk.rop;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.function.Function;

/** For generated code: says how a method's pages follow each other. A path is wire names into the result. */
public final class WirePaging {
  private final WireObject request;
  private final Function<WireObject, Object> call;
  private String param;
  private long first;
  private boolean byOffset;
  private String[] next;
  private String[] total;
  private String[] more;

  WirePaging(WireObject request, Function<WireObject, Object> call) {
    this.request = request;
    this.call = call;
  }

  /** Names a parameter that counts pages. */
  public WirePaging page(String name, long firstPage) {
    param = name;
    first = firstPage;
    return this;
  }

  /** Names a parameter that counts items. */
  public WirePaging offset(String name) {
    param = name;
    byOffset = true;
    return this;
  }

  /** Names a parameter that is a cursor, and the path of its next value. */
  public WirePaging cursor(String name, String... path) {
    param = name;
    next = path.clone();
    return this;
  }

  /** Gives the path of the number of items on all pages. */
  public WirePaging total(String... path) {
    total = path.clone();
    return this;
  }

  /** Gives the path of a boolean that is false on the last page. */
  public WirePaging more(String... path) {
    more = path.clone();
    return this;
  }

  /** Returns the items of the list at a path. */
  public <T> AutoPager<T> items(String... path) {
    return () -> new Pass<>(path);
  }

  /** Returns null where there is no path, or a step is unset. */
  private static Object at(Object root, String... path) {
    Object value = path == null ? null : root;
    for (int i = 0; value != null && i < path.length; i++) {
      WireObject owner = (WireObject) value;
      value = owner.values()[owner.shape().indexOf(path[i])];
    }
    return value;
  }

  /** One pass over the pages. After a failure it stays where it was, and may be asked again. */
  private final class Pass<T> implements Iterator<T> {
    private final String[] path;
    private final Set<Object> cursors = new HashSet<>();
    private Iterator<T> items = Collections.emptyIterator();
    /** The parameter's value for the next page. */
    private Object position = at(request, param);
    /** The items so far, with those that an offset skips. */
    private long count;
    private boolean ended;

    Pass(String[] path) {
      this.path = path;
      if (next == null) {
        position = position == null ? first : Math.max(first, ((Number) position).longValue());
        count = byOffset ? (Long) position : 0;
      }
    }

    @Override
    public boolean hasNext() {
      if (!items.hasNext() && !ended) {
        fetch();
      }
      return items.hasNext();
    }

    @Override
    public T next() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      return items.next();
    }

    @SuppressWarnings("unchecked")
    private void fetch() {
      if (cursors.contains(position)) {
        throw new UnreadableReplyException(
            "unreadable reply (HTTP 200): it repeats a cursor, so the pages would never end", 200, "");
      }
      Object page = call.apply(nextRequest());
      List<T> found = at(page, path) == null ? Collections.emptyList() : (List<T>) at(page, path);
      items = found.iterator();
      count += found.size();
      // Some gateways give 0 or -1 for a total that they didn't count.
      long all = at(page, total) == null ? 0 : ((Number) at(page, total)).longValue();
      ended = found.isEmpty() || Boolean.FALSE.equals(at(page, more)) || all > 0 && all <= count;
      if (next == null) {
        position = byOffset ? count : (Long) position + 1;
      } else {
        cursors.add(position);
        position = at(page, next);
        ended |= Arrays.<Object>asList(null, "", 0, 0L).contains(position);
      }
    }

    private WireObject nextRequest() {
      Shape shape = request.shape();
      int index = shape.indexOf(param);
      boolean narrow = position instanceof Long && shape.fields().get(index).type.kind == Kind.INT32;
      Object[] values = request.values();
      values[index] = narrow ? (Object) Math.toIntExact((Long) position) : position;
      return shape.create(values);
    }
  }
}
