package com.ropgen.realrop.echo;

import java.util.Date;
import java.util.List;
import javax.xml.bind.annotation.XmlAccessType;
import javax.xml.bind.annotation.XmlAccessorType;
import javax.xml.bind.annotation.XmlAttribute;
import javax.xml.bind.annotation.XmlRootElement;
import org.springframework.format.annotation.DateTimeFormat;

/** An item of a list or map. */
@XmlAccessorType(XmlAccessType.FIELD)
@XmlRootElement(name = "line")
public class Line {
  @XmlAttribute
  private String sku;

  @XmlAttribute
  private Integer qty;

  @DateTimeFormat(pattern = "yyyy-MM-dd HH:mm:ss")
  private Date due;

  private List<String> notes;

  /** Returns the article's code. */
  public String getSku() {
    return sku;
  }

  /** Sets the article's code. */
  public void setSku(String sku) {
    this.sku = sku;
  }

  /** Returns the quantity. */
  public Integer getQty() {
    return qty;
  }

  /** Sets the quantity. */
  public void setQty(Integer qty) {
    this.qty = qty;
  }

  /** Returns the time of delivery. */
  public Date getDue() {
    return due;
  }

  /** Sets the time of delivery. */
  public void setDue(Date due) {
    this.due = due;
  }

  /** Returns the notes. */
  public List<String> getNotes() {
    return notes;
  }

  /** Sets the notes. */
  public void setNotes(List<String> notes) {
    this.notes = notes;
  }
}
