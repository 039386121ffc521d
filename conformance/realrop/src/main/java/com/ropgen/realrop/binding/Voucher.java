package com.ropgen.realrop.binding;

import java.util.List;
import javax.xml.bind.annotation.XmlAccessType;
import javax.xml.bind.annotation.XmlAccessorType;
import javax.xml.bind.annotation.XmlAttribute;
import javax.xml.bind.annotation.XmlElement;
import javax.xml.bind.annotation.XmlElementWrapper;
import javax.xml.bind.annotation.XmlRootElement;

/** An object that has JAXB's names in replies and in XML, but its own in a parameter's JSON. */
@XmlAccessorType(XmlAccessType.FIELD)
@XmlRootElement(name = "gift-voucher")
public class Voucher {
  @XmlAttribute(name = "voucher_no")
  private String number;

  @XmlElementWrapper(name = "shop_list")
  @XmlElement(name = "shop")
  private List<String> shops;

  /** Returns the voucher's number. */
  public String getNumber() {
    return number;
  }

  /** Sets the voucher's number. */
  public void setNumber(String number) {
    this.number = number;
  }

  /** Returns the shops that take it. */
  public List<String> getShops() {
    return shops;
  }

  /** Sets the shops that take it. */
  public void setShops(List<String> shops) {
    this.shops = shops;
  }
}
