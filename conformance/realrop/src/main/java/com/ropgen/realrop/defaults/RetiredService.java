package com.ropgen.realrop.defaults;

import com.rop.RopRequest;
import com.rop.annotation.NeedInSessionType;
import com.rop.annotation.ObsoletedType;
import com.rop.annotation.ServiceMethod;
import com.rop.annotation.ServiceMethodBean;

/** Methods that are obsolete unless they say otherwise. */
@ServiceMethodBean(version = "1.0", obsoleted = ObsoletedType.YES, needInSession = NeedInSessionType.NO)
public class RetiredService {
  /** Is obsolete with its class. */
  @ServiceMethod(method = "defaults.retired")
  public Said retired(RopRequest request) {
    return Said.of("retired");
  }

  /** Outlives its class. */
  @ServiceMethod(method = "defaults.kept", obsoleted = ObsoletedType.NO)
  public Said kept(RopRequest request) {
    return Said.of("kept");
  }
}
