package com.ropgen.sdk.rop;

import java.util.Objects;

/**
 * For generated code: says how a method's pages follow each other. A path is the wire names that lead from the request
 * or the result to a value. Only an SDK with paged methods has this class.
 */
public final class WirePaging {
  final RopClient client;
  final WireMethod<?> method;
  final WireObject request;
  final CallOptions options;
  final String[] parameter;
  long firstPage;
  boolean byOffset;
  /** Null unless the parameter is a cursor. */
  String[] next;
  String[] size;
  long defaultSize;
  String[] total;
  String[] more;

  /** Starts to describe the pages of one request, with the path of the parameter that picks a page. */
  public WirePaging(RopClient client, WireMethod<?> method, WireObject request, CallOptions options, String... path) {
    parameter = path.clone();
    this.client = client;
    this.method = method;
    this.request = Objects.requireNonNull(request, "request");
    this.options = Objects.requireNonNull(options, "options");
  }

  /** Says that the parameter counts pages, from a first number. */
  public WirePaging page(long first) {
    firstPage = first;
    return this;
  }

  /** Says that the parameter counts items. */
  public WirePaging offset() {
    byOffset = true;
    return this;
  }

  /** Says that the parameter is a cursor, and gives the path of the next one in the result. */
  public WirePaging cursor(String... path) {
    next = path.clone();
    return this;
  }

  /** Gives the path of the parameter that asks for so many items a page, and its default, or 0. */
  public WirePaging size(long byDefault, String... path) {
    defaultSize = byDefault;
    size = path.clone();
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
    return () -> new PageIterator<>(this, path);
  }
}
