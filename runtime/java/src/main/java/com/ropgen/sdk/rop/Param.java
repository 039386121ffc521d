package com.ropgen.sdk.rop;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** One parameter as it is sent: text or a file. */
final class Param {
  final String name;
  final String text;
  final Upload file;
  final boolean signed;
  final boolean inQuery;
  /** Whether the text is JSON already, and so stands in a JSON object without quotes. */
  final boolean isJson;

  Param(String name, String text, Upload file, boolean signed, boolean inQuery, boolean isJson) {
    if (Text.hasLoneSurrogate(name) || Text.hasLoneSurrogate(file == null ? text : file.getName() + file.getType())) {
      throw new ValueException("holds half of a surrogate pair, which is not text");
    }
    this.name = name;
    this.text = text;
    this.file = file;
    this.signed = signed;
    this.inQuery = inQuery;
    this.isJson = isJson;
  }

  static Param text(String name, String text, boolean signed, boolean inQuery) {
    return new Param(name, text, null, signed, inQuery, false);
  }

  static Param json(String name, String json, boolean signed, boolean inQuery) {
    return new Param(name, json, null, signed, inQuery, true);
  }

  static void refuseRepeats(List<Param> params) {
    Set<String> names = new HashSet<>();
    for (Param param : params) {
      if (!names.add(param.name)) {
        throw new RefusedException("the parameter " + param.name + " would be sent twice");
      }
    }
  }
}
