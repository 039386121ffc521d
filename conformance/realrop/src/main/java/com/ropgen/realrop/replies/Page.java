package com.ropgen.realrop.replies;

import java.util.ArrayList;
import java.util.List;
import javax.xml.bind.annotation.XmlRootElement;
import javax.xml.bind.annotation.XmlSeeAlso;

/** A page of any rows. */
@XmlRootElement
@XmlSeeAlso(Getters.class)
public class Page<T> {
  public int total;
  public List<T> rows = new ArrayList<>();
}
