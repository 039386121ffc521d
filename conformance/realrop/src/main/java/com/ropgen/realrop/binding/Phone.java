package com.ropgen.realrop.binding;

/** A telephone number. */
public class Phone {
  String area;
  String line;
}
