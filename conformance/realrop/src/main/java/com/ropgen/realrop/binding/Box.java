package com.ropgen.realrop.binding;

import javax.validation.constraints.Max;
import javax.validation.constraints.NotNull;
import javax.xml.bind.annotation.XmlRootElement;

/** An object with limits of its own. */
@XmlRootElement
public class Box {
  @NotNull
  @Max(9)
  private Integer size;

  /** Returns the size. */
  public Integer getSize() {
    return size;
  }

  /** Sets the size. */
  public void setSize(Integer size) {
    this.size = size;
  }
}
