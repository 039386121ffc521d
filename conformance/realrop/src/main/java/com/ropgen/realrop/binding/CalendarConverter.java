package com.ropgen.realrop.binding;

import java.text.ParseException;
import java.text.SimpleDateFormat;
import java.util.Calendar;

/** Reads a time whose pattern is only in code. */
public class CalendarConverter implements org.springframework.core.convert.converter.Converter<String, Calendar> {
  private static final String PATTERN = "yyyyMMddHHmm";

  @Override
  public Calendar convert(String text) {
    try {
      Calendar calendar = Calendar.getInstance();
      calendar.setTime(new SimpleDateFormat(PATTERN).parse(text));
      return calendar;
    } catch (ParseException e) {
      throw new IllegalArgumentException(e);
    }
  }
}
