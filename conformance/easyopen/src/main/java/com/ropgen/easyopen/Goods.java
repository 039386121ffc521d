package com.ropgen.easyopen;

/** The result of every service. */
public class Goods {
  public Long id;
  public String title;
  public Long count;
  public Line result;
}
