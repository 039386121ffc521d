package com.ropgen.realrop.echo;

import com.rop.AbstractRopRequest;
import java.util.List;
import java.util.Map;

/** Lists and maps inside one another. */
public class NestedRequest extends AbstractRopRequest {
  private List<List<String>> grid;
  private List<List<Line>> pages;
  private List<Map<String, String>> sheets;
  private Map<String, List<String>> groups;

  /** Returns a list of lists of texts. */
  public List<List<String>> getGrid() {
    return grid;
  }

  /** Sets a list of lists of texts. */
  public void setGrid(List<List<String>> grid) {
    this.grid = grid;
  }

  /** Returns a list of lists of objects. */
  public List<List<Line>> getPages() {
    return pages;
  }

  /** Sets a list of lists of objects. */
  public void setPages(List<List<Line>> pages) {
    this.pages = pages;
  }

  /** Returns a list of maps. */
  public List<Map<String, String>> getSheets() {
    return sheets;
  }

  /** Sets a list of maps. */
  public void setSheets(List<Map<String, String>> sheets) {
    this.sheets = sheets;
  }

  /** Returns a map of lists. */
  public Map<String, List<String>> getGroups() {
    return groups;
  }

  /** Sets a map of lists. */
  public void setGroups(Map<String, List<String>> groups) {
    this.groups = groups;
  }
}
