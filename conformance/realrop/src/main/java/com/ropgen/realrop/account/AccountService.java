package com.ropgen.realrop.account;

import com.rop.RopRequest;
import com.rop.RopRequestContext;
import com.rop.annotation.HttpAction;
import com.rop.annotation.NeedInSessionType;
import com.rop.annotation.ObsoletedType;
import com.rop.annotation.ServiceMethod;
import com.rop.annotation.ServiceMethodBean;
import com.rop.response.BusinessServiceErrorResponse;
import com.rop.response.ErrorResponse;
import com.rop.security.MainErrorType;
import com.rop.security.MainErrors;
import com.rop.security.SubError;
import com.rop.session.SimpleSession;
import java.math.BigDecimal;
import java.util.UUID;

/** Accounts that keep no state but their sessions: each has the same password and balance. */
@ServiceMethodBean(version = "1.0")
public class AccountService {
  private static final String PASSWORD = "open+sesame 芝麻";
  private static final BigDecimal BALANCE = new BigDecimal("100.00");
  private static final String USER_NAME = "userName";

  /** Returns the only account that has a number, and else a bare main error. */
  @ServiceMethod(method = "account.find", needInSession = NeedInSessionType.NO, httpAction = HttpAction.POST)
  public Object find(FindRequest request) {
    if (request.id > 1) {
      return MainErrors.getError(MainErrorType.INVALID_ARGUMENTS, request.getRopRequestContext().getLocale());
    }
    Account account = new Account();
    account.userName = "tom";
    return account;
  }

  /** Opens a session. */
  @ServiceMethod(method = "account.logon", needInSession = NeedInSessionType.NO, httpAction = HttpAction.POST)
  public Object logon(LogonRequest request) {
    RopRequestContext context = request.getRopRequestContext();
    if (!PASSWORD.equals(request.getPassword())) {
      return new BusinessServiceErrorResponse(
          context.getMethod(), "WRONG_PASSWORD", context.getLocale(), request.getUserName());
    }
    SimpleSession session = new SimpleSession();
    session.setAttribute(USER_NAME, request.getUserName());
    LogonResponse response = new LogonResponse();
    response.sessionId = UUID.randomUUID().toString();
    response.deviceName = request.getDevice() == null ? null : request.getDevice().name;
    context.addSession(response.sessionId, session);
    return response;
  }

  /** Refuses every call, being obsolete. */
  @ServiceMethod(method = "account.get", version = "0.9", obsoleted = ObsoletedType.YES, httpAction = HttpAction.GET)
  public Account getObsolete(RopRequest request) {
    return get(request);
  }

  /** Returns the account without its balance. */
  @ServiceMethod(method = "account.get", httpAction = HttpAction.GET)
  public Account get(RopRequest request) {
    Account account = new Account();
    account.userName = (String) ((SimpleSession) request.getRopRequestContext().getSession()).getAttribute(USER_NAME);
    return account;
  }

  /** Returns the account with its balance. */
  @ServiceMethod(method = "account.get", version = "2.0", httpAction = HttpAction.GET)
  public Account getWithBalance(RopRequest request) {
    Account account = get(request);
    account.balance = BALANCE;
    return account;
  }

  /** Returns the account as it would be without a sum. */
  @ServiceMethod(method = "account.withdraw", httpAction = HttpAction.POST)
  public Object withdraw(WithdrawRequest request) {
    RopRequestContext context = request.getRopRequestContext();
    if (request.getAmount().compareTo(BALANCE) > 0) {
      ErrorResponse error = new BusinessServiceErrorResponse(context.getMethod(), "OVERDRAWN", context.getLocale());
      error.getSubErrors().add(new SubError("isv.balance", BALANCE.toPlainString()));
      return error;
    }
    Account account = get(request);
    account.balance = BALANCE.subtract(request.getAmount());
    return account;
  }
}
