package com.ropgen.sdk.rop;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.UUID;

/**
 * One pass over a method's pages. It gives every item once, or fails. After a failed call it stays where it was, and
 * may be asked again. Only an SDK with paged methods has this class.
 */
final class PageIterator<T> implements Iterator<T> {
  private static final int MAX_EMPTY_PAGES = 100;

  private final WirePaging paging;
  private final String[] itemsPath;
  /** A pass that begins at a later page or a given cursor can't be compared with the total. */
  private final boolean countsFromStart;
  private final Set<UUID> pageDigests = new HashSet<>();
  private final Set<Object> cursors = new HashSet<>();
  private Iterator<T> items = Collections.emptyIterator();
  /** The page number, offset or cursor of the next page. */
  private Object position;
  /** The number of items so far, with those that an offset skips. */
  private long count;
  private long total;
  private int emptyPagesInRow;
  private boolean lastPageMayBeFinal;
  private boolean ended;
  /** What was wrong with the last page, to be thrown once its items have been given. */
  private String problem;

  PageIterator(WirePaging paging, String[] itemsPath) {
    this.paging = paging;
    this.itemsPath = itemsPath;
    position = valueAt(paging.request, paging.parameter);
    if (paging.next != null) {
      countsFromStart = isNoCursor(position);
    } else {
      long start = Math.max(paging.firstPage, numberAt(paging.request, paging.parameter, paging.firstPage));
      position = start;
      count = paging.byOffset ? start : 0;
      countsFromStart = paging.byOffset || start == paging.firstPage;
    }
  }

  @Override
  public boolean hasNext() {
    while (!items.hasNext() && !ended) {
      fetch();
    }
    if (!items.hasNext() && problem != null) {
      throw new UnreadableReplyException("unreadable reply (HTTP 200): " + problem, 200, "");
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
    WireObject request = position == null ? paging.request : withPosition(paging.request, 0);
    Object page = paging.client.call(paging.method, request, paging.options);
    Object list = valueAt(page, itemsPath);
    List<T> found = list == null ? Collections.emptyList() : (List<T>) list;
    if (!found.isEmpty() && !pageDigests.add(digest(found))) {
      // Some gateways answer with their last page when asked for the one after it.
      if (lastPageMayBeFinal) {
        end();
      } else {
        fail("a page repeats an earlier one, so the gateway may be ignoring " + String.join(".", paging.parameter));
      }
      return;
    }
    items = found.iterator();
    count += found.size();
    // Some gateways give 0 or -1 for a total that they didn't count.
    long givenTotal = numberAt(page, paging.total, 0);
    total = givenTotal > 0 ? givenTotal : total;
    emptyPagesInRow = found.isEmpty() ? emptyPagesInRow + 1 : 0;
    // A short page alone ends nothing, since a gateway may cap the size that was asked for.
    long size = numberAt(request, paging.size, 0);
    Boolean more = (Boolean) valueAt(page, paging.more);
    lastPageMayBeFinal = found.size() < (size > 0 ? size : paging.defaultSize) && !Boolean.TRUE.equals(more);
    advance(found.isEmpty(), more, valueAt(page, paging.next));
  }

  /** Moves to the next page, or ends the pass. More is null if the page doesn't say. */
  private void advance(boolean empty, Boolean more, Object nextCursor) {
    boolean lacksCursor = paging.next != null && isNoCursor(nextCursor);
    // A count beyond the total shows that the total is wrong, so only an equal one is the end.
    if (Boolean.FALSE.equals(more) || total > 0 && count == total || more == null && (empty || lacksCursor)) {
      end();
    } else if (lacksCursor) {
      fail("the gateway says that there are more items, but gives no cursor for them");
    } else if (empty && paging.byOffset) {
      fail("the gateway says that there are more items, but the page at offset " + count + " is empty");
    } else if (paging.next != null && (nextCursor.equals(position) || cursors.contains(nextCursor))) {
      fail("the gateway gives a cursor that it gave before, so the pages would never end");
    } else if (emptyPagesInRow == MAX_EMPTY_PAGES) {
      fail("the gateway gave " + MAX_EMPTY_PAGES + " empty pages in a row");
    } else if (paging.next != null) {
      cursors.add(position);
      position = nextCursor;
    } else {
      position = paging.byOffset ? count : (Long) position + 1;
    }
  }

  private void end() {
    ended = true;
    if (countsFromStart && count < total) {
      fail("the pages ended after " + count + " of " + total
          + " items; if the total is only an estimate, drop total from x-rop-paging");
    }
  }

  private void fail(String why) {
    ended = true;
    problem = why;
  }

  private static boolean isNoCursor(Object cursor) {
    return Arrays.<Object>asList(null, "", 0, 0L).contains(cursor);
  }

  /** Returns a copy of an object on the parameter's path with the position set, making any object that is missing. */
  private WireObject withPosition(WireObject owner, int step) {
    WireField field = owner.shape().fieldsByName().get(paging.parameter[step]);
    Object[] values = owner.values();
    if (field.type.kind == Kind.OBJECT) {
      Object inner = values[field.index] == null ? Walk.build(field.type.shape, unset -> null) : values[field.index];
      values[field.index] = withPosition((WireObject) inner, step + 1);
    } else {
      boolean narrow = field.type.kind == Kind.INT32;
      values[field.index] = narrow ? (Object) Math.toIntExact(((Number) position).longValue()) : position;
    }
    return owner.shape().create(values);
  }

  /** Returns null where there is no path, or a step of it is unset. */
  private static Object valueAt(Object root, String[] path) {
    Object value = path == null ? null : root;
    for (int i = 0; value != null && i < path.length; i++) {
      WireObject owner = (WireObject) value;
      value = owner.values()[owner.shape().fieldsByName().get(path[i]).index];
    }
    return value;
  }

  private static long numberAt(Object root, String[] path, long ifUnset) {
    Object number = valueAt(root, path);
    return number == null ? ifUnset : ((Number) number).longValue();
  }

  /** Returns a digest that equal pages share, so that the pass needn't keep their items. */
  private static UUID digest(List<?> page) {
    StringBuilder text = new StringBuilder();
    describe(page, text);
    return UUID.nameUUIDFromBytes(text.toString().getBytes(StandardCharsets.UTF_8));
  }

  /** Appends text that no different value has. Unlike toString(), it includes passwords and bytes. */
  private static void describe(Object value, StringBuilder text) {
    text.append('(');
    if (value instanceof WireObject) {
      describe(Arrays.asList(((WireObject) value).values()), text);
    } else if (value instanceof List) {
      ((List<?>) value).forEach(item -> describe(item, text));
    } else if (value instanceof Map) {
      Walk.entries(value, (key, item) -> describe(item, text.append(key.length()).append('=').append(key)));
    } else if (value != null) {
      String scalar = value instanceof byte[] ? Arrays.toString((byte[]) value) : value.toString();
      text.append(scalar.length()).append(value instanceof String ? '"' : ':').append(scalar);
    }
    text.append(')');
  }
}
