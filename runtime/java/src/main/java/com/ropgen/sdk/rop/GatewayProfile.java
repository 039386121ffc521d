package com.ropgen.sdk.rop;

import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** How one platform's gateway reads calls and writes replies. A generated client has its platform's built in. */
public final class GatewayProfile extends Copyable<GatewayProfile> {
  /** The date format that is Unix seconds. */
  public static final String UNIX_SECONDS = "unix";
  /** The date format that is Unix milliseconds. */
  public static final String UNIX_MILLIS = "unix-ms";

  private static final String DEFAULT_DATE_FORMAT = "yyyy-MM-dd HH:mm:ss";

  // The builder's methods describe these. They never change once the profile is built.
  Map<Role, String> names = new HashMap<>();
  Map<String, String> constants = new LinkedHashMap<>();
  String version = "1.0";
  Format format = Format.JSON;
  String locale = "zh_CN";
  Digest digest = Digest.SHA1;
  String signatureText = "";
  String signaturePair = "{name}{value}";
  String signatureJoin = "";
  Output signatureOutput = Output.UPPER_HEX;
  Signer signer;
  Set<String> unsigned = Collections.emptySet();
  String signMethod = "";
  /** Null if the platform has none. */
  DatePattern timestamp;
  DatePattern dateFormat = new DatePattern(DEFAULT_DATE_FORMAT);
  Zone zone;
  boolean signed = true;
  boolean systemInQuery;
  boolean omitBlank;
  boolean nestedAsJson;
  boolean multipartFiles;
  boolean listsAsJson;
  Template path = new Template("");
  String pack = "";
  Set<String> unpacked = Collections.emptySet();
  boolean packEncoded;
  BodyFormat body = BodyFormat.FORM;
  /** Whether JSON has an object's fields in order of name, since the gateway may sort them to check the signature. */
  boolean sortsFields;
  ReplyPath resultPath;
  ReplyPath errorPath;
  ReplyPath statusPath;
  Set<String> okStatuses;
  /** The good values of every status, by its path, with the main status first. */
  Map<ReplyPath, Set<String>> statuses = new LinkedHashMap<>();
  String[] failureKeys;
  boolean wrappedLists;
  boolean ropErrors;
  Wildcard[] notRunCodes;
  Wildcard[] transientCodes;
  Wildcard[] sessionCodes;
  Wildcard[] rateLimitCodes;

  private GatewayProfile() {}

  /** Starts from the settings of an unmodified Rop gateway. */
  public static Builder rop() {
    return new Builder()
        .param(Role.APP_KEY, "appKey")
        .param(Role.METHOD, "method")
        .param(Role.VERSION, "v")
        .param(Role.FORMAT, "format")
        .param(Role.LOCALE, "locale")
        .param(Role.SESSION, "sessionId")
        .param(Role.SIGN, "sign")
        .enveloped(false);
  }

  /** Starts from the settings of Taobao's gateway. */
  public static Builder top() {
    return rop()
        .param(Role.APP_KEY, "app_key")
        .param(Role.LOCALE, "")
        .param(Role.SESSION, "session")
        .param(Role.TIMESTAMP, "timestamp")
        .param(Role.SIGN_METHOD, "sign_method")
        .version("2.0")
        .digest(Digest.HMAC_SHA256)
        .signMethod("hmac-sha256")
        .timestamp(DEFAULT_DATE_FORMAT)
        .systemInQuery(true)
        .omitBlank(true)
        .nestedAsJson(true)
        .multipartFiles(true)
        .enveloped(true);
  }

  /** Returns the wire name of a system parameter, which is empty if the platform has none. */
  String name(Role role) {
    return names.getOrDefault(role, "");
  }

  /** Reports whether a business parameter goes inside the pack, the one JSON object that some platforms take. */
  boolean packs(String name) {
    return !pack.isEmpty() && !unpacked.contains(name);
  }

  /** Reports whether a POST has a business parameter in its query. One beside the pack goes with the system's. */
  boolean putsInQuery(String name) {
    return systemInQuery && !pack.isEmpty() && unpacked.contains(name);
  }

  /** What a system parameter is for. */
  public enum Role {
    /** The partner's public key. */
    APP_KEY,
    /** The method's name. */
    METHOD,
    /** The method's version. */
    VERSION,
    /** The format of the reply. */
    FORMAT,
    /** The language of error messages. */
    LOCALE,
    /** The user's session. */
    SESSION,
    /** The signature. */
    SIGN,
    /** The time of the call. */
    TIMESTAMP,
    /** The name of the digest. */
    SIGN_METHOD,
    /** A random value, new for each attempt. */
    NONCE
  }

  /** How a signature is written. */
  public enum Output {
    /** Hex digits in upper case. */
    UPPER_HEX,
    /** Hex digits in lower case. */
    LOWER_HEX,
    /** Base64. */
    BASE64
  }

  /** What the body of a POST holds. */
  public enum BodyFormat {
    /** A form. */
    FORM,
    /** One JSON object of the parameters. */
    JSON,
    /** The packed JSON itself. */
    PACK
  }

  /** Builds a {@link GatewayProfile}. */
  public static final class Builder {
    private final GatewayProfile draft = new GatewayProfile();
    private ZoneOffset zone = ZoneOffset.ofHours(8);
    private String zoneChanges = "";

    private Builder() {}

    /** Names a system parameter. One with an empty name is not sent. */
    public Builder param(Role role, String name) {
      draft.names.put(role, name);
      return this;
    }

    /** Sets the service version of a call that names none. */
    public Builder version(String version) {
      draft.version = version;
      return this;
    }

    /** Sets the format that a client asks for by default. */
    public Builder format(Format format) {
      draft.format = format;
      return this;
    }

    /** Sets the locale that a client sends by default. */
    public Builder locale(String locale) {
      draft.locale = locale;
      return this;
    }

    /** Sets the hash behind the signature. */
    public Builder digest(Digest digest) {
      draft.digest = digest;
      return this;
    }

    /** Sets the value sent as {@link Role#SIGN_METHOD}. */
    public Builder signMethod(String signMethod) {
      draft.signMethod = signMethod;
      return this;
    }

    /** Sets the timestamp: a date format, or empty for none. */
    public Builder timestamp(String timestamp) {
      draft.timestamp = timestamp.isEmpty() ? null : new DatePattern(timestamp);
      return this;
    }

    /** Sets the format of times: yyyy, MM, dd, HH, mm, ss, SSS, XXX, Z and literals, or "unix" or "unix-ms". */
    public Builder dateFormat(String dateFormat) {
      draft.dateFormat = new DatePattern(dateFormat);
      return this;
    }

    /** Sets the platform's standard time, which holds until the first of its changes. */
    public Builder zone(ZoneOffset zone) {
      this.zone = zone;
      return this;
    }

    /** Sets each change of offset, as Unix seconds and the new offset in seconds: "515527200:32400 527014800:28800". */
    public Builder zoneChanges(String zoneChanges) {
      this.zoneChanges = zoneChanges;
      return this;
    }

    /** Sets whether the platform takes signatures at all. */
    public Builder signed(boolean signed) {
      draft.signed = signed;
      return this;
    }

    /** Sets whether the system parameters of a POST go in the query. */
    public Builder systemInQuery(boolean systemInQuery) {
      draft.systemInQuery = systemInQuery;
      return this;
    }

    /** Sets whether parameters that are empty or all white space are left out. */
    public Builder omitBlank(boolean omitBlank) {
      draft.omitBlank = omitBlank;
      return this;
    }

    /** Sets whether every object, map and list of them is sent as one JSON value. */
    public Builder nestedAsJson(boolean nestedAsJson) {
      draft.nestedAsJson = nestedAsJson;
      return this;
    }

    /** Sets whether uploads are multipart parts instead of base64 values. */
    public Builder multipartFiles(boolean multipartFiles) {
      draft.multipartFiles = multipartFiles;
      return this;
    }

    /** Sets whether a list of scalars is sent as JSON, and not joined by commas. */
    public Builder listsAsJson(boolean listsAsJson) {
      draft.listsAsJson = listsAsJson;
      return this;
    }

    /** Adds a system parameter that is sent and signed with every call. */
    public Builder constant(String name, String value) {
      draft.constants.put(name, value);
      return this;
    }

    /** Sets what is hashed, such as "{pairs}&amp;key={secret}". An empty text is the usual one for the digest. */
    public Builder signatureText(String signatureText) {
      draft.signatureText = signatureText;
      return this;
    }

    /** Sets how one parameter is signed, such as "{name}={value}". */
    public Builder signaturePair(String signaturePair) {
      draft.signaturePair = signaturePair;
      return this;
    }

    /** Sets what stands between two signed parameters. */
    public Builder signatureJoin(String signatureJoin) {
      draft.signatureJoin = signatureJoin;
      return this;
    }

    /** Sets how the signature is written. */
    public Builder signatureOutput(Output signatureOutput) {
      draft.signatureOutput = signatureOutput;
      return this;
    }

    /** Names the parameters that no call signs. */
    public Builder unsigned(String... names) {
      draft.unsigned = new HashSet<>(Arrays.asList(names));
      return this;
    }

    /** Sets what a call adds to the URL's path, which may hold {method}, {method/}, {version} and {appKey}. */
    public Builder path(String path) {
      draft.path = new Template(path);
      return this;
    }

    /** Names the parameter that holds all business parameters but uploads, as one JSON object. */
    public Builder pack(String pack) {
      draft.pack = pack;
      return this;
    }

    /** Names the business parameters that are sent beside the pack, with the system parameters. */
    public Builder unpacked(String... names) {
      draft.unpacked = new HashSet<>(Arrays.asList(names));
      return this;
    }

    /** Sets whether the packed JSON is URL-encoded before it is signed. */
    public Builder packEncoded(boolean packEncoded) {
      draft.packEncoded = packEncoded;
      return this;
    }

    /** Sets what the body of a POST holds. */
    public Builder body(BodyFormat body) {
      draft.body = body;
      return this;
    }

    /** Sets where the result is, as keys joined by dots in which * matches any text. Empty is the whole reply. */
    public Builder resultPath(String resultPath) {
      draft.resultPath = new ReplyPath(resultPath);
      return this;
    }

    /** Sets the path of an object that means failure. Empty is none. */
    public Builder errorPath(String errorPath) {
      draft.errorPath = new ReplyPath(errorPath);
      return this;
    }

    /** Sets the path of a reply's status, and the values of it that mean success. An empty path is none. */
    public Builder status(String path, String... ok) {
      draft.statusPath = new ReplyPath(path);
      draft.okStatuses = new HashSet<>(Arrays.asList(ok));
      return this;
    }

    /** Adds a further status, which a reply may lack, with the values of it that mean success. */
    public Builder statusIfPresent(String path, String... ok) {
      draft.statuses.put(new ReplyPath(path), new HashSet<>(Arrays.asList(ok)));
      return this;
    }

    /** Sets the keys of a failure's parts, in the error object or beside the status. "msg|message" tries both. */
    public Builder failureKeys(String code, String message, String subCode, String subMessage, String requestId) {
      draft.failureKeys = new String[] {code, message, subCode, subMessage, requestId};
      return this;
    }

    /** Sets whether a list may come inside a wrapper of any name. */
    public Builder wrappedLists(boolean wrappedLists) {
      draft.wrappedLists = wrappedLists;
      return this;
    }

    /** Sets whether the forms in which Rop writes a failure are recognised. */
    public Builder ropErrors(boolean ropErrors) {
      draft.ropErrors = ropErrors;
      return this;
    }

    /** Sets the codes that mean the service did not run. In any list of codes, * matches any text. */
    public Builder notRunCodes(String... patterns) {
      draft.notRunCodes = Wildcard.each(patterns);
      return this;
    }

    /** Sets the codes of transient failures, after which a call that is safe to repeat is retried. */
    public Builder transientCodes(String... patterns) {
      draft.transientCodes = Wildcard.each(patterns);
      return this;
    }

    /** Sets the codes that mean the session has expired. */
    public Builder sessionCodes(String... patterns) {
      draft.sessionCodes = Wildcard.each(patterns);
      return this;
    }

    /** Sets the codes that mean too many calls. */
    public Builder rateLimitCodes(String... patterns) {
      draft.rateLimitCodes = Wildcard.each(patterns);
      return this;
    }

    /** Sets everything about replies and codes as {@link GatewayProfile#top} has it, or else as Rop has. */
    public Builder enveloped(boolean enveloped) {
      status("").wrappedLists(enveloped).ropErrors(!enveloped);
      if (enveloped) {
        return resultPath("*_response").errorPath("error_response")
            .failureKeys("code", "msg", "sub_code", "sub_msg", "request_id")
            .notRunCodes("7").transientCodes("isp.*").sessionCodes("26", "27").rateLimitCodes("4", "5", "7");
      }
      return resultPath("").errorPath("").failureKeys("code", "message", "", "", "request_id")
          .notRunCodes("7", "37").transientCodes("1").sessionCodes("20", "21").rateLimitCodes("34", "35", "36", "37");
    }

    /** Returns the profile. */
    public GatewayProfile build() {
      if (draft.body == BodyFormat.PACK && (draft.pack.isEmpty() || !draft.systemInQuery)) {
        throw new RefusedException("a body of packed JSON needs a pack, and system parameters in the query");
      }
      GatewayProfile profile = draft.copy();
      profile.names = new HashMap<>(draft.names);
      profile.constants = new LinkedHashMap<>(draft.constants);
      profile.statuses = new LinkedHashMap<>();
      profile.statuses.put(draft.statusPath, draft.okStatuses);
      profile.statuses.putAll(draft.statuses);
      profile.zone = new Zone(zone, zoneChanges);
      profile.signer = new Signer(profile);
      profile.sortsFields = !draft.pack.isEmpty() || draft.body == BodyFormat.JSON;
      profile.nestedAsJson |= profile.sortsFields;
      profile.listsAsJson |= profile.sortsFields;
      return profile;
    }
  }
}
