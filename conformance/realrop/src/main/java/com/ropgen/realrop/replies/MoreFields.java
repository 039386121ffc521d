package com.ropgen.realrop.replies;

import javax.xml.bind.annotation.XmlRootElement;

/** A class that inherits its access type. */
@XmlRootElement
public class MoreFields extends Fields {
  private String added = "added";
}
