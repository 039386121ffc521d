package com.ropgen.realrop.echo;

import com.rop.AbstractRopRequest;

/** One object parameter. */
public class ObjectRequest extends AbstractRopRequest {
  private Parcel parcel;

  /** Returns the object. */
  public Parcel getParcel() {
    return parcel;
  }

  /** Sets the object. */
  public void setParcel(Parcel parcel) {
    this.parcel = parcel;
  }
}
