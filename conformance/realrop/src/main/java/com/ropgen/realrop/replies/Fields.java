package com.ropgen.realrop.replies;

import com.ropgen.realrop.binding.Grade;
import java.util.Arrays;
import java.util.Date;
import java.util.List;
import javax.xml.bind.annotation.XmlAccessType;
import javax.xml.bind.annotation.XmlAccessorType;
import javax.xml.bind.annotation.XmlAttribute;
import javax.xml.bind.annotation.XmlElement;
import javax.xml.bind.annotation.XmlElementWrapper;
import javax.xml.bind.annotation.XmlRootElement;
import javax.xml.bind.annotation.XmlTransient;
import javax.xml.bind.annotation.adapters.XmlJavaTypeAdapter;

/** A class of fields, and of every kind of name. */
@XmlAccessorType(XmlAccessType.FIELD)
@XmlRootElement
public class Fields extends Envelope {
  static String shared = "static";
  transient String passing = "transient";
  private String plain = "plain";

  @XmlAttribute(name = "item_id")
  private long id = 7;

  @XmlElement(name = "item_title")
  private String title = "title";

  @XmlElementWrapper(name = "tag_list")
  @XmlElement(name = "tag")
  private List<String> tags = Arrays.asList("a", "b");

  @XmlElementWrapper
  private int[] sizes = {1, 2};

  @XmlElement(name = "note")
  private List<String> notes = Arrays.asList("c", "d");

  @XmlTransient
  private String secret = "secret";

  private Grade grade = Grade.FIRST;

  @XmlJavaTypeAdapter(CentsAdapter.class)
  private Long price = 1250L;

  private Date at = new Date(1767294245678L);
  private String nothing;
  private String blank = "";

  /** Returns what no access type of fields writes. */
  public String getUnwritten() {
    return plain;
  }
}
