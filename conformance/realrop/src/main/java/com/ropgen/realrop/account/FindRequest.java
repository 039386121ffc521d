package com.ropgen.realrop.account;

import com.rop.AbstractRopRequest;
import javax.validation.constraints.Min;

/** Names an account by a primitive, whose initial zero is not valid. */
public class FindRequest extends AbstractRopRequest {
  String note;

  @Min(1)
  int id;

  /** Sets a note, which is optional and comes first. */
  public void setNote(String note) {
    this.note = note;
  }

  /** Sets the account's number. */
  public void setId(int id) {
    this.id = id;
  }
}
