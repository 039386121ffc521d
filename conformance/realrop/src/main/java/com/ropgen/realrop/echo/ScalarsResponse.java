package com.ropgen.realrop.echo;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Date;
import javax.xml.bind.annotation.XmlAccessType;
import javax.xml.bind.annotation.XmlAccessorType;
import javax.xml.bind.annotation.XmlRootElement;

/** The scalars, as they were bound. */
@XmlAccessorType(XmlAccessType.FIELD)
@XmlRootElement(name = "scalarsResponse")
public class ScalarsResponse {
  public String text;
  public String letter;
  public Boolean flag;
  public Byte tiny;
  public Short brief;
  public Integer small;
  public Long big;
  public BigInteger huge;
  public Float rough;
  public Double ratio;
  public BigDecimal price;
  public Color color;
  public Date at;
  public Date exact;
  public Date day;
}
