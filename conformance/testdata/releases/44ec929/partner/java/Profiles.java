import static java.util.Collections.singletonMap;

import com.example.sample.rop.CallOptions;
import com.example.sample.rop.Digest;
import com.example.sample.rop.GatewayProfile;
import com.example.sample.rop.GatewayProfile.BodyFormat;
import com.example.sample.rop.GatewayProfile.Output;
import com.example.sample.rop.GatewayProfile.Role;
import com.example.sample.rop.RawRequest;
import com.example.sample.rop.RefusedException;
import com.example.sample.rop.RopClient;
import com.example.sample.rop.Transport;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;

/** Profiles whose rules are written by hand. */
@SuppressWarnings("deprecation")
final class Profiles extends Expect {
  private static final RawRequest ECHO = RawRequest.post("shop.echo").build();

  private Profiles() {}

  static void byHand() {
    GatewayProfile own = GatewayProfile.rop()
        .param(Role.APP_KEY, "appid").param(Role.METHOD, "do").param(Role.SIGN, "mac")
        .param(Role.VERSION, "").param(Role.FORMAT, "").param(Role.LOCALE, "").constant("channel", "web")
        .digest(Digest.MD5).signatureText("{secret}{pairs}{secret}").signaturePair("{name}{value}").signatureJoin("")
        .signatureOutput(Output.UPPER_HEX).unsigned("trace").body(BodyFormat.FORM)
        .resultPath("data").errorPath("").status("status", "0").failureKeys("status", "why", "", "", "id")
        .wrappedLists(false).ropErrors(false)
        .notRunCodes("1").transientCodes("5*").sessionCodes("2").rateLimitCodes("3").build();
    try (RopClient client = RopClient.builder(own).build()) {
      same(client.withOptions(CallOptions.none()).call(ECHO, CallOptions.none()), singletonMap("pong", "yes"));
    }
  }

  static void everyOtherSetting() {
    GatewayProfile packed = GatewayProfile.rop()
        .param(Role.NONCE, "nonce").digest(Digest.HMAC_SHA1).signatureOutput(Output.LOWER_HEX).systemInQuery(true)
        .path("/{method/}").pack("data").packEncoded(false).listsAsJson(true).body(BodyFormat.PACK)
        .zoneChanges("515527200:32400 527014800:28800").build();
    List<Object> seen = new ArrayList<>();
    Transport unplugged = request -> {
      String url = request.getUrl();
      seen.addAll(list(url.contains("/shop/echo?"), url.contains("nonce="), request.getContentLength()));
      throw new RefusedException("unplugged");
    };
    try (RopClient client = RopClient.builder(packed).transport(unplugged).build()) {
      raises(RefusedException.class, () -> client.call(ECHO, CallOptions.none()));
    }
    same(seen, list(true, true, 2L));
    same(list(EnumSet.of(BodyFormat.JSON).size(), EnumSet.of(Output.BASE64).size()), list(1, 1));
  }
}
