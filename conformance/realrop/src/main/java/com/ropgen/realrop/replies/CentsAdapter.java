package com.ropgen.realrop.replies;

import java.math.BigDecimal;
import javax.xml.bind.annotation.adapters.XmlAdapter;

/** Writes cents as a sum. */
public class CentsAdapter extends XmlAdapter<String, Long> {
  @Override
  public String marshal(Long cents) {
    return "¥" + BigDecimal.valueOf(cents, 2);
  }

  @Override
  public Long unmarshal(String sum) {
    return new BigDecimal(sum.substring(1)).movePointRight(2).longValueExact();
  }
}
