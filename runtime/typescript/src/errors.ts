/** The base of every error that this package throws. */
export abstract class RopError extends Error {
  /** The gateway turned the call away because of a rate limit or a quota. */
  readonly rateLimited: boolean = false;
  /** How long the gateway asked the caller to wait, if it said. */
  readonly retryAfterMs: number | undefined;
}

/** Nothing was sent: a check failed, or a value can't be carried. */
export class RefusedError extends RopError {
  static {
    RefusedError.prototype.name = "RefusedError";
  }
}

/** No connection was made, the time ran out, or the connection broke. */
export class TransportError extends RopError {
  static {
    TransportError.prototype.name = "TransportError";
  }

  /** The system's name for the failure, such as `ECONNREFUSED`, or `ETIMEDOUT` for a time-out. */
  readonly code: string | undefined;
  /** False when no connection was made, so that the gateway can't have run the call. */
  readonly mayHaveRun: boolean;

  constructor(message: string, code?: string | undefined, mayHaveRun = true) {
    super(message);
    this.code = code;
    this.mayHaveRun = mayHaveRun;
  }
}

/** The reply is neither a result nor a gateway error. It may be a proxy's page. */
export class UnreadableReplyError extends RopError {
  static {
    UnreadableReplyError.prototype.name = "UnreadableReplyError";
  }

  /** The HTTP status, or 0 for a redirect whose status `fetch` withheld. */
  readonly status: number;
  readonly #body: string;

  constructor(message: string, status: number, body = "") {
    super(message);
    Object.assign(this, { rateLimited: status === 429 });
    this.status = status;
    this.#body = body;
  }

  /** The start of the reply as it came. It is never printed, since it may repeat a secret. */
  get body(): string {
    return this.#body;
  }
}

/** One cause of a gateway error, such as an invalid parameter or a business rule. */
export interface SubError {
  readonly code: string;
  readonly message: string;
}

export interface GatewayFailure {
  readonly code: string;
  readonly message: string;
  readonly solution: string;
  readonly requestId: string;
  readonly subErrors: readonly SubError[];
}

type FailureFlags = "rateLimited" | "retryAfterMs" | "unverified";

/** The gateway answered with an error. */
export class GatewayError extends RopError {
  static {
    GatewayError.prototype.name = "GatewayError";
  }

  /** The gateway's code. `ErrorCode` names the common ones. */
  readonly code: string;
  /** The gateway's own words. `message` adds the code and the sub-errors to them. */
  readonly gatewayMessage: string;
  /** The gateway's advice, or empty. */
  readonly solution: string;
  /** The gateway's name for this call, or empty. */
  readonly requestId: string;
  readonly subErrors: readonly SubError[];
  /** It is set only if the client has the platform's key, and this failure is not signed. */
  declare readonly unverified?: boolean;
  /** The HTTP status. */
  readonly status: number;
  readonly #body: string;

  /** In a test, a code is enough: `new GatewayError({ code: ErrorCode.InvalidSession })`. */
  constructor(
    failure: Pick<GatewayFailure, "code"> &
      Partial<GatewayFailure & Pick<GatewayError, FailureFlags>>,
    status = 200,
    body = "",
    summary = failure.message ?? "",
  ) {
    const { subErrors = [], rateLimited = status === 429, retryAfterMs, unverified } = failure;
    const causes = subErrors.map(({ code, message }) => `; ${code}: ${message}`);
    const kind = unverified ? "unverified gateway error" : "gateway error";
    super(`${kind} ${failure.code}: ${summary}${causes.join("")}`);
    Object.assign(this, { rateLimited, retryAfterMs }, unverified && { unverified });
    this.code = failure.code;
    this.gatewayMessage = failure.message ?? "";
    this.solution = failure.solution ?? "";
    this.requestId = failure.requestId ?? "";
    this.subErrors = subErrors;
    this.status = status;
    this.#body = body;
  }

  /** The reply as it came. It is never printed, since it may repeat a secret. */
  get body(): string {
    return this.#body;
  }
}
