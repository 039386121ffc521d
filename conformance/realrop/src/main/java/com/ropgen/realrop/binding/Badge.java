package com.ropgen.realrop.binding;

import javax.xml.bind.annotation.XmlRootElement;

/** A credential that travels as one text. */
@XmlRootElement
public class Badge implements Credential {
  private String code;

  /** Returns the badge's code. */
  public String getCode() {
    return code;
  }

  /** Sets the badge's code. */
  public void setCode(String code) {
    this.code = code;
  }
}
