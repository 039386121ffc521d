package com.ropgen.realrop.replies;

import javax.xml.bind.annotation.XmlRootElement;
import org.codehaus.jackson.annotate.JsonIgnore;
import org.codehaus.jackson.annotate.JsonProperty;

/** A class with no access type. Jackson's own annotations do nothing. */
@XmlRootElement
public class PublicMembers {
  @JsonProperty("other")
  public String open = "open";

  @JsonIgnore
  public String ignored = "ignored";

  private boolean ok = true;
  private String link = "link";
  private int across = 3;
  private String total = "read-only";

  /** Returns a flag. */
  public boolean isOk() {
    return ok;
  }

  /** Sets a flag. */
  public void setOk(boolean ok) {
    this.ok = ok;
  }

  /** Returns a link. */
  public String getURL() {
    return link;
  }

  /** Sets a link. */
  public void setURL(String link) {
    this.link = link;
  }

  /** Returns a coordinate. */
  public int getXCoord() {
    return across;
  }

  /** Sets a coordinate. */
  public void setXCoord(int across) {
    this.across = across;
  }

  /** Returns what has no setter. */
  public String getTotal() {
    return total;
  }
}
