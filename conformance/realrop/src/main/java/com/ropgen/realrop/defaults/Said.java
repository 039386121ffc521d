package com.ropgen.realrop.defaults;

import java.util.Arrays;
import javax.xml.bind.annotation.XmlRootElement;

/** A line of text. */
@XmlRootElement
public class Said {
  public String text;

  /** Joins some values. */
  public static Said of(Object... values) {
    Said said = new Said();
    said.text = Arrays.deepToString(values);
    return said;
  }
}
