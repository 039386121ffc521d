package com.ropgen.realrop.binding;

import javax.xml.bind.annotation.XmlEnumValue;

/** An enum that replies spell otherwise than requests. */
public enum Grade {
  /** The best. */
  @XmlEnumValue("a")
  FIRST,
  SECOND
}
