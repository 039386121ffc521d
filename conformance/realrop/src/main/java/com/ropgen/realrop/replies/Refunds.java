package com.ropgen.realrop.replies;

import java.util.Arrays;
import java.util.List;
import javax.xml.bind.annotation.XmlRootElement;
import javax.xml.bind.annotation.adapters.XmlJavaTypeAdapter;

/** A list whose items have an adapter. Jackson hands it the whole list, and fails. */
@XmlRootElement
public class Refunds {
  @XmlJavaTypeAdapter(CentsAdapter.class)
  public List<Long> sums = Arrays.asList(5L, 10L);
}
