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
public final class GatewayProfile {
  /** The date format that is Unix seconds. */
  public static final String UNIX_SECONDS = "unix";
  /** The date format that is Unix milliseconds. */
  public static final String UNIX_MILLIS = "unix-ms";

  private static final String DEFAULT_DATE_FORMAT = "yyyy-MM-dd HH:mm:ss";

  final Map<Role, String> names;
  final Map<String, String> constants;
  final String version;
  final Format format;
  final String locale;
  final Signer signer;
  final Set<String> unsigned;
  final String signMethod;
  /** Null if the platform has none. */
  final DatePattern timestamp;
  final DatePattern dateFormat;
  final Zone zone;
  final boolean signed;
  final boolean systemInQuery;
  final boolean omitBlank;
  final boolean nestedAsJson;
  final boolean multipartFiles;
  final boolean listsAsJson;
  final Template path;
  final String pack;
  final boolean packEncoded;
  final BodyFormat body;
  /** A gateway that takes JSON whole may sort it again before it checks the signature. */
  final boolean sortsFields;
  final ReplyPath resultPath;
  final ReplyPath errorPath;
  final ReplyPath statusPath;
  final Set<String> okStatuses;
  final GatewayErrors.Keys failureKeys;
  final boolean wrappedLists;
  final boolean ropErrors;
  final RetryPolicy retryPolicy;

  private GatewayProfile(Builder builder) {
    names = new HashMap<>(builder.names);
    constants = new LinkedHashMap<>(builder.constants);
    version = builder.version;
    format = builder.format;
    locale = builder.locale;
    signer = new Signer(
        builder.digest, builder.signatureText, builder.signaturePair, builder.signatureJoin, builder.signatureOutput);
    unsigned = builder.unsigned;
    signMethod = builder.signMethod;
    timestamp = builder.timestamp.isEmpty() ? null : new DatePattern(builder.timestamp);
    dateFormat = new DatePattern(builder.dateFormat);
    zone = new Zone(builder.zone, builder.zoneChanges);
    signed = builder.signed;
    systemInQuery = builder.systemInQuery;
    omitBlank = builder.omitBlank;
    multipartFiles = builder.multipartFiles;
    path = new Template(builder.path);
    pack = builder.pack;
    packEncoded = builder.packEncoded;
    body = builder.body;
    sortsFields = !pack.isEmpty() || body == BodyFormat.JSON;
    nestedAsJson = builder.nestedAsJson || sortsFields;
    listsAsJson = builder.listsAsJson || sortsFields;
    resultPath = new ReplyPath(builder.resultPath, builder.errorPath);
    errorPath = new ReplyPath(builder.errorPath, builder.errorPath);
    statusPath = new ReplyPath(builder.statusPath, builder.errorPath);
    okStatuses = builder.okStatuses;
    failureKeys = builder.failureKeys;
    wrappedLists = builder.wrappedLists;
    ropErrors = builder.ropErrors;
    retryPolicy = new RetryPolicy(
        builder.notRunCodes, builder.transientCodes, builder.rateLimitCodes, builder.sessionCodes);
  }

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
    private final Map<Role, String> names = new HashMap<>();
    private final Map<String, String> constants = new LinkedHashMap<>();
    private String version = "1.0";
    private Format format = Format.JSON;
    private String locale = "zh_CN";
    private Digest digest = Digest.SHA1;
    private String signMethod = "";
    private String timestamp = "";
    private String dateFormat = DEFAULT_DATE_FORMAT;
    private ZoneOffset zone = ZoneOffset.ofHours(8);
    private String zoneChanges = "";
    private boolean signed = true;
    private boolean systemInQuery;
    private boolean omitBlank;
    private boolean nestedAsJson;
    private boolean multipartFiles;
    private boolean listsAsJson;
    private String signatureText = "";
    private String signaturePair = "{name}{value}";
    private String signatureJoin = "";
    private Output signatureOutput = Output.UPPER_HEX;
    private Set<String> unsigned = Collections.emptySet();
    private String path = "";
    private String pack = "";
    private boolean packEncoded;
    private BodyFormat body = BodyFormat.FORM;
    private String resultPath;
    private String errorPath;
    private String statusPath;
    private Set<String> okStatuses;
    private GatewayErrors.Keys failureKeys;
    private boolean wrappedLists;
    private boolean ropErrors;
    private Wildcard[] notRunCodes;
    private Wildcard[] transientCodes;
    private Wildcard[] sessionCodes;
    private Wildcard[] rateLimitCodes;

    private Builder() {}

    /** Names a system parameter. One with an empty name is not sent. */
    public Builder param(Role role, String name) {
      names.put(role, name);
      return this;
    }

    /** Sets the service version of a call that names none. */
    public Builder version(String version) {
      this.version = version;
      return this;
    }

    /** Sets the format that a client asks for by default. */
    public Builder format(Format format) {
      this.format = format;
      return this;
    }

    /** Sets the locale that a client sends by default. */
    public Builder locale(String locale) {
      this.locale = locale;
      return this;
    }

    /** Sets the hash behind the signature. */
    public Builder digest(Digest digest) {
      this.digest = digest;
      return this;
    }

    /** Sets the value sent as {@link Role#SIGN_METHOD}. */
    public Builder signMethod(String signMethod) {
      this.signMethod = signMethod;
      return this;
    }

    /** Sets the timestamp: a date format, or empty for none. */
    public Builder timestamp(String timestamp) {
      this.timestamp = timestamp;
      return this;
    }

    /** Sets the format of times: yyyy, MM, dd, HH, mm, ss, SSS and literals, or {@code unix} or {@code unix-ms}. */
    public Builder dateFormat(String dateFormat) {
      this.dateFormat = dateFormat;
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
      this.signed = signed;
      return this;
    }

    /** Sets whether the system parameters of a POST go in the query. */
    public Builder systemInQuery(boolean systemInQuery) {
      this.systemInQuery = systemInQuery;
      return this;
    }

    /** Sets whether parameters that are empty or all white space are left out. */
    public Builder omitBlank(boolean omitBlank) {
      this.omitBlank = omitBlank;
      return this;
    }

    /** Sets whether every object, map and list of them is sent as one JSON value. */
    public Builder nestedAsJson(boolean nestedAsJson) {
      this.nestedAsJson = nestedAsJson;
      return this;
    }

    /** Sets whether uploads are multipart parts instead of base64 values. */
    public Builder multipartFiles(boolean multipartFiles) {
      this.multipartFiles = multipartFiles;
      return this;
    }

    /** Sets whether a list of scalars is sent as JSON, and not joined by commas. */
    public Builder listsAsJson(boolean listsAsJson) {
      this.listsAsJson = listsAsJson;
      return this;
    }

    /** Adds a system parameter that is sent and signed with every call. */
    public Builder constant(String name, String value) {
      constants.put(name, value);
      return this;
    }

    /** Sets what is hashed, such as "{pairs}&amp;key={secret}". An empty text is the usual one for the digest. */
    public Builder signatureText(String signatureText) {
      this.signatureText = signatureText;
      return this;
    }

    /** Sets how one parameter is signed, such as "{name}={value}". */
    public Builder signaturePair(String signaturePair) {
      this.signaturePair = signaturePair;
      return this;
    }

    /** Sets what stands between two signed parameters. */
    public Builder signatureJoin(String signatureJoin) {
      this.signatureJoin = signatureJoin;
      return this;
    }

    /** Sets how the signature is written. */
    public Builder signatureOutput(Output signatureOutput) {
      this.signatureOutput = signatureOutput;
      return this;
    }

    /** Names the parameters that no call signs. */
    public Builder unsigned(String... names) {
      unsigned = new HashSet<>(Arrays.asList(names));
      return this;
    }

    /** Sets what a call adds to the URL's path, which may hold {method}, {method/}, {version} and {appKey}. */
    public Builder path(String path) {
      this.path = path;
      return this;
    }

    /** Names the parameter that holds all business parameters but uploads, as one JSON object. */
    public Builder pack(String pack) {
      this.pack = pack;
      return this;
    }

    /** Sets whether the packed JSON is URL-encoded before it is signed. */
    public Builder packEncoded(boolean packEncoded) {
      this.packEncoded = packEncoded;
      return this;
    }

    /** Sets what the body of a POST holds. */
    public Builder body(BodyFormat body) {
      this.body = body;
      return this;
    }

    /** Sets where the result is, as keys joined by dots in which * matches any text. Empty is the whole reply. */
    public Builder resultPath(String resultPath) {
      this.resultPath = resultPath;
      return this;
    }

    /** Sets the path of an object that means failure. Empty is none. */
    public Builder errorPath(String errorPath) {
      this.errorPath = errorPath;
      return this;
    }

    /** Sets the path of a reply's status, and the values of it that mean success. An empty path is none. */
    public Builder status(String path, String... ok) {
      statusPath = path;
      okStatuses = new HashSet<>(Arrays.asList(ok));
      return this;
    }

    /** Sets the keys of a failure's parts, in the error object or else beside the status. */
    public Builder failureKeys(String code, String message, String subCode, String subMessage, String requestId) {
      failureKeys = new GatewayErrors.Keys(code, message, subCode, subMessage, requestId);
      return this;
    }

    /** Sets whether a list may come inside a wrapper of any name. */
    public Builder wrappedLists(boolean wrappedLists) {
      this.wrappedLists = wrappedLists;
      return this;
    }

    /** Sets whether the forms in which Rop writes a failure are recognised. */
    public Builder ropErrors(boolean ropErrors) {
      this.ropErrors = ropErrors;
      return this;
    }

    /** Sets the codes that mean the service did not run. In any list of codes, * matches any text. */
    public Builder notRunCodes(String... patterns) {
      notRunCodes = Wildcard.each(patterns);
      return this;
    }

    /** Sets the codes of passing failures, after which a call that is safe to repeat is retried. */
    public Builder transientCodes(String... patterns) {
      transientCodes = Wildcard.each(patterns);
      return this;
    }

    /** Sets the codes that mean the session is gone. */
    public Builder sessionCodes(String... patterns) {
      sessionCodes = Wildcard.each(patterns);
      return this;
    }

    /** Sets the codes that mean too many calls. */
    public Builder rateLimitCodes(String... patterns) {
      rateLimitCodes = Wildcard.each(patterns);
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
      if (body == BodyFormat.PACK && (pack.isEmpty() || !systemInQuery)) {
        throw new RefusedException("a body of packed JSON needs a pack, and system parameters in the query");
      }
      return new GatewayProfile(this);
    }
  }
}
