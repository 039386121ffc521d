package com.ropgen.realrop.defaults;

import com.rop.RopRequest;
import com.rop.annotation.HttpAction;
import com.rop.annotation.IgnoreSignType;
import com.rop.annotation.NeedInSessionType;
import com.rop.annotation.ServiceMethod;
import com.rop.annotation.ServiceMethodBean;
import com.rop.response.CommonRopResponse;

/** Methods that take their settings from the class, or override them. */
@ServiceMethodBean(version = "2.0", group = "settings", groupTitle = "Settings of methods", tags = "open",
    needInSession = NeedInSessionType.NO, ignoreSign = IgnoreSignType.YES, httpAction = HttpAction.GET)
public class DefaultsService extends BaseService {
  /** Takes every default. */
  @ServiceMethod(method = PREFIX + "taken", version = " ", needInSession = NeedInSessionType.DEFAULT)
  public Said taken(RopRequest request) {
    return Said.of("taken");
  }

  /** Overrides every default. */
  @ServiceMethod(method = PREFIX + "overridden", version = "2.1", title = "Overridden", group = "own",
      tags = {"closed", "new"}, needInSession = NeedInSessionType.YES, ignoreSign = IgnoreSignType.NO,
      httpAction = HttpAction.POST)
  public Said overridden(RopRequest request) {
    return Said.of("overridden");
  }

  /** Is replaced by the superclass's method of this name and version. */
  @ServiceMethod(method = PREFIX + "repeated", version = "3.0")
  public CommonRopResponse earlier(RopRequest request) {
    return CommonRopResponse.FAILURE_RESPONSE;
  }
}
