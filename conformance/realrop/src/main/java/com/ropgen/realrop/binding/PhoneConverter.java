package com.ropgen.realrop.binding;

import com.rop.request.RopConverter;

/** Reads a telephone number such as 010-123. */
public class PhoneConverter implements RopConverter<String, Phone> {
  @Override
  public Phone convert(String text) {
    Phone phone = new Phone();
    phone.area = text.split("-")[0];
    phone.line = text.split("-")[1];
    return phone;
  }

  @Override
  public String unconvert(Phone phone) {
    return phone.area + "-" + phone.line;
  }

  @Override
  public Class<String> getSourceClass() {
    return String.class;
  }

  @Override
  public Class<Phone> getTargetClass() {
    return Phone.class;
  }
}
