package com.ropgen.realrop.binding;

import javax.xml.bind.annotation.XmlType;

/** An object with no root element, which binds only from JSON. */
@XmlType
public class Stamp {
  public Grade grade;
}
