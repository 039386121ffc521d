package com.ropgen.realrop.replies;

import java.sql.Timestamp;

/** The times of JDBC, which JAXB can't write. */
public class SqlTimes {
  public Timestamp stamp = new Timestamp(1767294245678L);
  public java.sql.Date day = java.sql.Date.valueOf("2026-01-02");
}
