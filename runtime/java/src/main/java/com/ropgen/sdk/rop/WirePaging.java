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
  String[] parameter;
  long firstPage;
  boolean byOffset;
  /** Null unless the parameter is a cursor. */
  String[] next;
  String[] size;
  long defaultSize;
  String[] total;
  String[] more;

  /** Starts to describe the pages of one request. */
  public WirePaging(RopClient client, WireMethod<?> method, WireObject request, CallOptions options) {
    this.client = client;
    this.method = method;
    this.request = Objects.requireNonNull(request, "request");
    this.options = Objects.requireNonNull(options, "options");
  }

  /** Gives the path of a parameter that counts pages. */
  public WirePaging page(long first, String... path) {
    firstPage = first;
    parameter = path.clone();
    return this;
  }

  /** Gives the path of a parameter that counts items. */
  public WirePaging offset(String... path) {
    byOffset = true;
    return page(0, path);
  }

  /** Gives the path of a parameter that is a cursor. */
  public WirePaging cursor(String... path) {
    parameter = path.clone();
    return this;
  }

  /** Gives the path of the next cursor in the result. */
  public WirePaging next(String... path) {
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
