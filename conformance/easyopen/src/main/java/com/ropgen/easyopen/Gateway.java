package com.ropgen.easyopen;

import com.gitee.easyopen.ApiConfig;
import com.gitee.easyopen.support.ApiController;
import java.util.Collections;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.RequestMapping;

/** The gateway, with one app. */
@Controller
@RequestMapping("/api")
public class Gateway extends ApiController {
  @Override
  protected void initApiConfig(ApiConfig config) {
    config.addAppSecret(Collections.singletonMap("00001", "s3cr3tKeyOfApp"));
    // The default of 3 seconds is too little on a busy machine.
    config.setTimeoutSeconds(600);
    config.setShowMonitor(false);
  }
}
