package com.ropgen.realrop.echo;

/** An enum, which travels under the names of its constants. */
public enum Color {
  RED,
  GREEN
}
