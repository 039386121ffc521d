package com.ropgen.realrop.replies;

import javax.xml.bind.annotation.XmlAccessType;
import javax.xml.bind.annotation.XmlAccessorType;
import javax.xml.bind.annotation.XmlAttribute;
import javax.xml.bind.annotation.XmlElement;
import javax.xml.bind.annotation.XmlRootElement;

/** A class of getters, and of the fields that are annotated. */
@XmlAccessorType(XmlAccessType.PROPERTY)
@XmlRootElement
public class Getters {
  public String unwritten = "unwritten";

  @XmlElement
  private String marked = "marked";

  private String name = "name";
  private String alias = "alias";

  /** Returns a name. */
  public String getName() {
    return name;
  }

  /** Sets a name. */
  public void setName(String name) {
    this.name = name;
  }

  /** Returns a name that its getter's annotation changes. */
  @XmlAttribute(name = "also_known_as")
  public String getAlias() {
    return alias;
  }

  /** Sets that name. */
  public void setAlias(String alias) {
    this.alias = alias;
  }
}
