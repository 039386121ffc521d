import com.example.sample.Client;
import com.example.sample.UserCreateRequest;
import com.example.sample.rop.Attempt;
import com.example.sample.rop.CallOptions;
import com.example.sample.rop.Cancellation;
import com.example.sample.rop.ErrorCodes;
import com.example.sample.rop.GatewayException;
import com.example.sample.rop.RawRequest;
import com.example.sample.rop.RefusedException;
import com.example.sample.rop.RopException;
import com.example.sample.rop.SubError;
import com.example.sample.rop.TransportException;
import com.example.sample.rop.UnreadableReplyException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;

/** Each kind of exception with its members, and what an observer sees. */
@SuppressWarnings("deprecation")
final class Failures extends Expect {
  private Failures() {}

  static void ofTheGateway(Client client) {
    UserCreateRequest tooShort = UserCreateRequest.builder().userName("x").build();
    RopException refused = raises(RefusedException.class, () -> client.user().create(tooShort));
    same(refused.getMessage().isEmpty(), false);

    List<Attempt> attempts = new ArrayList<>();
    try (Client lax = Client.builder().session("AAAA").checks(false).retries(1).observer(attempts::add).build()) {
      UnreadableReplyException page =
          raises(UnreadableReplyException.class, () -> lax.call(RawRequest.post("shop.proxy").idempotent().build()));
      same(list(page.getStatus(), page.getBodyStart(), attempts.size()), list(503, "<html>Down</html>", 2));
      for (int i = 0; i < 2; i++) {
        Attempt attempt = attempts.get(i);
        same(list(attempt.getMethod(), attempt.getVersion(), attempt.getNumber(), attempt.getStatus()),
            list("shop.proxy", "1.0", i + 1, 503));
        same(list(attempt.willRetry(), attempt.getDuration().isNegative()), list(i == 0, false));
        same(attempt.getFailure() instanceof RopException, true);
      }

      GatewayException invalid = raises(GatewayException.class, () -> lax.user().create(tooShort));
      same(list(invalid.getCode(), invalid.getGatewayMessage(), invalid.getSolution(), invalid.getRequestId()),
          list(ErrorCodes.INVALID_ARGUMENT, "Invalid", "Mend it", "r-1"));
      SubError cause = invalid.getSubErrors().get(0);
      same(list(cause.getCode(), cause.getMessage()), list("isv.too-short", "Too short"));
      same(list(invalid.hasSubError("isv.too-short"), invalid.hasSubError("isv.other")), list(true, false));
      same(invalid.getBody().contains("errorToken"), true);
      CompletionException later = raises(CompletionException.class, lax.user().createAsync(tooShort)::join);
      same(later.getCause() instanceof GatewayException, true);
    }

    try (Client capped = Client.builder().session("AAAA").maxReplyBytes(5).build()) {
      raises(UnreadableReplyException.class, () -> capped.stock().total());
    }
  }

  static void ofTheConnection(Client client) {
    TransportException cut = raises(TransportException.class, () -> client.call(RawRequest.post("shop.cut").build()));
    same(list(cut.mayHaveRun(), cut.isTimeout()), list(true, false));

    RawRequest slow = RawRequest.post("shop.slow").build();
    CallOptions hurried = CallOptions.builder().timeout(Duration.ofMillis(100)).build();
    same(raises(TransportException.class, () -> client.call(slow, hurried)).isTimeout(), true);

    Cancellation stop = new Cancellation();
    stop.cancel();
    same(stop.isCancelled(), true);
    raises(CancellationException.class, () -> client.call(slow, CallOptions.builder().cancellation(stop).build()));
  }

  static void errorCodes() {
    String[] codes = {
      ErrorCodes.SERVICE_UNAVAILABLE, ErrorCodes.APP_NOT_PERMITTED, ErrorCodes.USER_NOT_PERMITTED,
      ErrorCodes.UPLOAD_REFUSED, ErrorCodes.WRONG_VERB, ErrorCodes.BAD_ENCODING,
      ErrorCodes.OVERLOADED, ErrorCodes.OBSOLETE_VERSION, ErrorCodes.BUSINESS_ERROR,
      ErrorCodes.MISSING_SESSION, ErrorCodes.INVALID_SESSION, ErrorCodes.MISSING_APP_KEY,
      ErrorCodes.INVALID_APP_KEY, ErrorCodes.MISSING_SIGNATURE, ErrorCodes.INVALID_SIGNATURE,
      ErrorCodes.MISSING_METHOD, ErrorCodes.INVALID_METHOD, ErrorCodes.MISSING_VERSION,
      ErrorCodes.INVALID_VERSION, ErrorCodes.UNSUPPORTED_VERSION, ErrorCodes.INVALID_FORMAT,
      ErrorCodes.MISSING_ARGUMENT, ErrorCodes.INVALID_ARGUMENT, ErrorCodes.USER_OVER_QUOTA,
      ErrorCodes.SESSION_OVER_QUOTA, ErrorCodes.APP_OVER_QUOTA, ErrorCodes.APP_TOO_FAST,
    };
    for (int i = 0; i < codes.length; i++) {
      // The numbers go from 9 to 20.
      same(codes[i], String.valueOf(i < 9 ? i + 1 : i + 11));
    }
    // A case must be a constant.
    switch (codes[8]) {
      case ErrorCodes.BUSINESS_ERROR:
        break;
      default:
        throw new AssertionError(codes[8]);
    }
  }
}
