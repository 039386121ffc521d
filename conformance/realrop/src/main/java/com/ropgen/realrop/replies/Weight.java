package com.ropgen.realrop.replies;

import javax.xml.bind.annotation.XmlAccessType;
import javax.xml.bind.annotation.XmlAccessorType;
import javax.xml.bind.annotation.XmlAttribute;
import javax.xml.bind.annotation.XmlRootElement;
import javax.xml.bind.annotation.XmlValue;

/** An element with text of its own. */
@XmlAccessorType(XmlAccessType.FIELD)
@XmlRootElement
public class Weight {
  @XmlAttribute
  private String unit = "kg";

  @XmlValue
  private String amount = "2.5";
}
