package com.ropgen.realrop.echo;

import java.util.List;
import java.util.Map;
import javax.xml.bind.annotation.XmlAccessType;
import javax.xml.bind.annotation.XmlAccessorType;
import javax.xml.bind.annotation.XmlRootElement;

/** The nested lists and maps, as they were bound. JAXB can't write them, so they are JSON only. */
@XmlAccessorType(XmlAccessType.FIELD)
@XmlRootElement(name = "nestedResponse")
public class NestedResponse {
  public List<List<String>> grid;
  public List<List<Line>> pages;
  public List<Map<String, String>> sheets;
  public Map<String, List<String>> groups;
}
