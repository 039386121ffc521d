package com.ropgen.easyopen;

import java.util.List;

/** The parameters that the services read. */
public class Query {
  public String title;
  public Long count;
  public List<Line> lines;
}
