package com.ropgen.realrop.account;

import com.rop.annotation.IgnoreSign;
import javax.xml.bind.annotation.XmlAccessType;
import javax.xml.bind.annotation.XmlAccessorType;
import javax.xml.bind.annotation.XmlAttribute;
import javax.xml.bind.annotation.XmlRootElement;

/** What a user logs on from. No parameter of this type is signed. */
@IgnoreSign
@XmlAccessorType(XmlAccessType.FIELD)
@XmlRootElement(name = "device")
public class Device {
  @XmlAttribute
  public String name;
}
