package com.ropgen.realrop.binding;

import com.rop.AbstractRopRequest;
import java.util.Calendar;
import org.springframework.format.annotation.DateTimeFormat;

/** Parameters that Spring makes from one text. */
public class ConvertedRequest extends AbstractRopRequest {
  Phone phone;
  Sku sku;
  Grade grade;
  Calendar since;

  @DateTimeFormat(pattern = "yyyy-MM-dd")
  Calendar until;

  /** Sets a value with a converter. */
  public void setPhone(Phone phone) {
    this.phone = phone;
  }

  /** Sets a value with a constructor. */
  public void setSku(Sku sku) {
    this.sku = sku;
  }

  /** Sets an enum, by its constant's name. */
  public void setGrade(Grade grade) {
    this.grade = grade;
  }

  /** Sets a time with a converter. */
  public void setSince(Calendar since) {
    this.since = since;
  }

  /** Sets a time whose converter wins over its annotation. */
  public void setUntil(Calendar until) {
    this.until = until;
  }
}
