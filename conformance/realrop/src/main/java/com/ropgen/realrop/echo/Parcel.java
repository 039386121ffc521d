package com.ropgen.realrop.echo;

import java.math.BigDecimal;
import java.util.Date;
import java.util.List;
import java.util.Map;
import javax.xml.bind.annotation.XmlAccessType;
import javax.xml.bind.annotation.XmlAccessorType;
import javax.xml.bind.annotation.XmlAttribute;
import javax.xml.bind.annotation.XmlElement;
import javax.xml.bind.annotation.XmlElementWrapper;
import javax.xml.bind.annotation.XmlRootElement;

/** An object parameter, which travels as one JSON or XML text. */
@XmlAccessorType(XmlAccessType.FIELD)
@XmlRootElement(name = "parcel")
public class Parcel {
  @XmlAttribute
  public String label;

  @XmlAttribute
  public Long big;

  public String text;
  public Boolean flag;
  public Integer small;
  public Double ratio;
  public BigDecimal price;
  public Color color;
  public Date at;
  public byte[] blob;
  public List<Long> ids;
  public Map<String, String> attrs;
  public Parcel inner;

  @XmlElementWrapper(name = "tags")
  @XmlElement(name = "tag")
  public List<String> tags;

  @XmlElementWrapper(name = "lines")
  @XmlElement(name = "line")
  public List<Line> lines;
}
