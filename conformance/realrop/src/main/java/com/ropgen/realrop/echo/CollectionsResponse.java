package com.ropgen.realrop.echo;

import java.util.List;
import java.util.Map;
import javax.xml.bind.annotation.XmlAccessType;
import javax.xml.bind.annotation.XmlAccessorType;
import javax.xml.bind.annotation.XmlElement;
import javax.xml.bind.annotation.XmlElementWrapper;
import javax.xml.bind.annotation.XmlRootElement;

/** The lists and maps, as they were bound. */
@XmlAccessorType(XmlAccessType.FIELD)
@XmlRootElement(name = "collectionsResponse")
public class CollectionsResponse {
  @XmlElementWrapper(name = "tags")
  @XmlElement(name = "tag")
  public List<String> tags;

  public Long[] ids;

  @XmlElementWrapper(name = "lines")
  @XmlElement(name = "line")
  public List<Line> lines;

  public Map<String, String> attrs;
  public Map<String, Line> stock;
}
