package com.ropgen.realrop.echo;

import com.rop.AbstractRopRequest;
import java.util.List;
import java.util.Map;

/** Lists and maps, which Rop binds from commas and indexed names. */
public class CollectionsRequest extends AbstractRopRequest {
  private List<String> tags;
  private Long[] ids;
  private List<Line> lines;
  private Map<String, String> attrs;
  private Map<String, Line> stock;

  /** Returns a list of texts. */
  public List<String> getTags() {
    return tags;
  }

  /** Sets a list of texts. */
  public void setTags(List<String> tags) {
    this.tags = tags;
  }

  /** Returns an array of integers. */
  public Long[] getIds() {
    return ids;
  }

  /** Sets an array of integers. */
  public void setIds(Long[] ids) {
    this.ids = ids;
  }

  /** Returns a list of objects. */
  public List<Line> getLines() {
    return lines;
  }

  /** Sets a list of objects. */
  public void setLines(List<Line> lines) {
    this.lines = lines;
  }

  /** Returns a map of texts. */
  public Map<String, String> getAttrs() {
    return attrs;
  }

  /** Sets a map of texts. */
  public void setAttrs(Map<String, String> attrs) {
    this.attrs = attrs;
  }

  /** Returns a map of objects. */
  public Map<String, Line> getStock() {
    return stock;
  }

  /** Sets a map of objects. */
  public void setStock(Map<String, Line> stock) {
    this.stock = stock;
  }
}
