package com.ropgen.realrop.binding;

import com.rop.AbstractRopRequest;
import com.rop.annotation.IgnoreSign;

/** Parameters that requests inherit. */
public abstract class PagedRequest extends AbstractRopRequest {
  int page = 1;

  @IgnoreSign
  String token;

  /** Sets the page. */
  public void setPage(int page) {
    this.page = page;
  }

  /** Sets an unsigned token. */
  public void setToken(String token) {
    this.token = token;
  }
}
