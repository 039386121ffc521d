package com.ropgen.realrop.echo;

import javax.xml.bind.annotation.XmlAccessType;
import javax.xml.bind.annotation.XmlAccessorType;
import javax.xml.bind.annotation.XmlRootElement;

/** The object, as it was bound. */
@XmlAccessorType(XmlAccessType.FIELD)
@XmlRootElement(name = "objectResponse")
public class ObjectResponse {
  public Parcel parcel;
}
