package com.ropgen.realrop.replies;

import javax.xml.bind.annotation.XmlAccessType;
import javax.xml.bind.annotation.XmlAccessorType;
import javax.xml.bind.annotation.XmlAttribute;
import javax.xml.bind.annotation.XmlElement;
import javax.xml.bind.annotation.XmlRootElement;

/** A class of only what is annotated. */
@XmlAccessorType(XmlAccessType.NONE)
@XmlRootElement
public class Annotated {
  public String unwritten = "unwritten";

  @XmlAttribute
  private String marked = "marked";

  private String name = "name";

  /** Returns what has no annotation. */
  public String getName() {
    return name;
  }

  /** Sets what has no annotation. */
  public void setName(String name) {
    this.name = name;
  }

  /** Returns what has one. */
  @XmlElement
  public int getLength() {
    return name.length();
  }
}
