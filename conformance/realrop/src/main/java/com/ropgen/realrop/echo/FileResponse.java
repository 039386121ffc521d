package com.ropgen.realrop.echo;

import javax.xml.bind.annotation.XmlAccessType;
import javax.xml.bind.annotation.XmlAccessorType;
import javax.xml.bind.annotation.XmlRootElement;

/** The upload, as it was bound. */
@XmlAccessorType(XmlAccessType.FIELD)
@XmlRootElement(name = "fileResponse")
public class FileResponse {
  public String title;
  public String type;
  public byte[] content;
}
