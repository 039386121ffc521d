package com.ropgen.sdk.rop;

/** One parameter as it is sent: text or a file. */
final class Param {
  final String name;
  final String text;
  final Upload file;
  final boolean signed;
  final boolean inQuery;

  Param(String name, String text, boolean signed, boolean inQuery) {
    this(name, text, null, signed, inQuery);
  }

  Param(String name, Upload file) {
    this(name, null, file, false, false);
  }

  private Param(String name, String text, Upload file, boolean signed, boolean inQuery) {
    if (Text.hasLoneSurrogate(name) || Text.hasLoneSurrogate(file == null ? text : file.getName() + file.getType())) {
      throw new ValueException("holds half of a surrogate pair, which is not text");
    }
    this.name = name;
    this.text = text;
    this.file = file;
    this.signed = signed;
    this.inQuery = inQuery;
  }
}
