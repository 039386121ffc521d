package com.ropgen.realrop.account;

import com.rop.AbstractRopRequest;
import com.rop.annotation.IgnoreSign;
import javax.validation.constraints.NotNull;
import javax.validation.constraints.Pattern;

/** A user's credentials. */
public class LogonRequest extends AbstractRopRequest {
  @NotNull
  @Pattern(regexp = "\\w{3,30}")
  private String userName;

  @IgnoreSign
  private String password;

  private Device device;

  /** Returns the user's name. */
  public String getUserName() {
    return userName;
  }

  /** Sets the user's name. */
  public void setUserName(String userName) {
    this.userName = userName;
  }

  /** Returns the password. */
  public String getPassword() {
    return password;
  }

  /** Sets the password. */
  public void setPassword(String password) {
    this.password = password;
  }

  /** Returns the user's device. */
  public Device getDevice() {
    return device;
  }

  /** Sets the user's device. */
  public void setDevice(Device device) {
    this.device = device;
  }
}
