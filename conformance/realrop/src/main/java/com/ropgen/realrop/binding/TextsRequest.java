package com.ropgen.realrop.binding;

import com.rop.AbstractRopRequest;

/** Parameters that are each one text of JSON or XML. */
public class TextsRequest extends AbstractRopRequest {
  Voucher voucher;
  Stamp stamp;

  /** Sets a voucher. */
  public void setVoucher(Voucher voucher) {
    this.voucher = voucher;
  }

  /** Sets a stamp. */
  public void setStamp(Stamp stamp) {
    this.stamp = stamp;
  }
}
