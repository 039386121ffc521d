package com.ropgen.realrop.defaults;

import com.rop.RopRequest;
import com.rop.annotation.NeedInSessionType;
import com.rop.annotation.ServiceMethod;
import org.springframework.stereotype.Service;

/** An ordinary bean, which Rop of 2012 scans too. */
@Service
public class PlainService {
  /** Has no class's defaults. */
  @ServiceMethod(method = "defaults.plain", version = "1.0", needInSession = NeedInSessionType.NO)
  public Said plain(RopRequest request) {
    return Said.of("plain");
  }

  /** Has the empty version, which matches no other. */
  @ServiceMethod(method = "defaults.versionless", needInSession = NeedInSessionType.NO)
  public Said versionless(RopRequest request) {
    return Said.of("versionless");
  }
}
