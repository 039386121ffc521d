package com.ropgen.realrop.defaults;

import com.rop.RopRequest;
import com.rop.annotation.NeedInSessionType;
import com.rop.annotation.ServiceMethod;
import com.rop.annotation.ServiceMethodBean;

/** Methods that keep these defaults in any subclass. */
@ServiceMethodBean(version = "3.0")
public abstract class BaseService {
  static final String PREFIX = "defaults.";

  /** Needs a session and a signature, as neither annotation says otherwise. */
  @ServiceMethod(method = PREFIX + "inherited")
  public Said inherited(RopRequest request) {
    return Said.of("inherited");
  }

  /** Replaces the subclass's method of this name and version, being registered later. */
  @ServiceMethod(method = PREFIX + "repeated", needInSession = NeedInSessionType.NO)
  public Said later(RopRequest request) {
    return Said.of("later");
  }
}
