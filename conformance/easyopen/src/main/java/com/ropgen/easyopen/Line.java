package com.ropgen.easyopen;

/** A nested value. */
public class Line {
  public Long id;
  public String name;
}
