package com.ropgen.sdk.rop;

import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** The gateway answered with an error. A part that it left out is empty, never null. */
public final class GatewayException extends RopException {
  private static final long serialVersionUID = 1L;

  private final String code;
  private final String gatewayMessage;
  private final String solution;
  private final String requestId;
  private final SubError[] subErrors;
  private final String body;
  private final boolean unverified;

  /** Makes one, as a test may. */
  public GatewayException(String code, String gatewayMessage, SubError... subErrors) {
    this(code, gatewayMessage, "", "", Arrays.asList(subErrors), "", "", false);
  }

  GatewayException(
      String code, String gatewayMessage, String solution, String requestId, List<SubError> subErrors, String body,
      String quotedBody, boolean unverified) {
    super((unverified ? "unverified " : "") + describe(code, gatewayMessage, requestId, subErrors, quotedBody), null);
    this.code = code;
    this.gatewayMessage = gatewayMessage;
    this.solution = solution;
    this.requestId = requestId;
    this.subErrors = subErrors.toArray(new SubError[0]);
    this.body = body;
    this.unverified = unverified;
  }

  /** Makes a rate limit, as a test may. */
  public static GatewayException rateLimited(String code, String gatewayMessage, Duration retryAfter) {
    GatewayException limit = new GatewayException(code, gatewayMessage);
    limit.rateLimited = true;
    limit.retryAfter = retryAfter;
    return limit;
  }

  private static String describe(
      String code, String message, String requestId, List<SubError> subErrors, String quotedBody) {
    StringBuilder text = new StringBuilder("gateway error ").append(code);
    text.append(!message.isEmpty() ? ": " + message : subErrors.isEmpty() ? quotedBody : "");
    subErrors.forEach(subError -> text.append("; ").append(subError));
    return text.append(requestId.isEmpty() ? "" : " (request " + requestId + ")").toString();
  }

  /** Returns the error's code. {@code ErrorCodes} names the platform's. */
  public String getCode() {
    return code;
  }

  /** Returns the gateway's own message. */
  public String getGatewayMessage() {
    return gatewayMessage;
  }

  /** Returns the gateway's advice. */
  public String getSolution() {
    return solution;
  }

  /** Returns the gateway's name for the request, to quote to its owners. */
  public String getRequestId() {
    return requestId;
  }

  /** Returns the details, such as which business rule or which parameter is at fault. */
  public List<SubError> getSubErrors() {
    return Collections.unmodifiableList(Arrays.asList(subErrors));
  }

  /** Reports whether a sub-error has this code. */
  public boolean hasSubError(String subCode) {
    return getSubErrors().stream().anyMatch(subError -> subError.getCode().equals(subCode));
  }

  /** Returns the body as it came. Unlike the other parts, it has no secrets masked. */
  public String getBody() {
    return body;
  }

  /** Reports whether the client has the platform's key and this error came unsigned, so that the call may have run. */
  public boolean isUnverified() {
    return unverified;
  }

  @Override
  boolean hasCode(Wildcard[] patterns) {
    // Sub-codes are numbered apart from codes, so a pattern of digits alone is not tried on them.
    return Arrays.stream(patterns).anyMatch(pattern -> pattern.matches(code)
        || !pattern.source.matches("\\d*") && Arrays.stream(subErrors).anyMatch(sub -> pattern.matches(sub.getCode())));
  }
}
