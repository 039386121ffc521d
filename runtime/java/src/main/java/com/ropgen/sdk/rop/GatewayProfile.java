package com.ropgen.sdk.rop;

import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.Map;

/** How one platform's gateway reads calls and writes replies. A generated client has its platform's built in. */
public final class GatewayProfile {
  /** The date format that is Unix seconds. */
  public static final String UNIX_SECONDS = "unix";
  /** The date format that is Unix milliseconds. */
  public static final String UNIX_MILLIS = "unix-ms";

  private static final String DEFAULT_DATE_FORMAT = "yyyy-MM-dd HH:mm:ss";

  final Map<Role, String> names;
  final String version;
  final Format format;
  final String locale;
  final Digest digest;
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
  final boolean enveloped;

  private GatewayProfile(Builder builder) {
    names = new HashMap<>(builder.names);
    version = builder.version;
    format = builder.format;
    locale = builder.locale;
    digest = builder.digest;
    signMethod = builder.signMethod;
    timestamp = builder.timestamp.isEmpty() ? null : new DatePattern(builder.timestamp);
    dateFormat = new DatePattern(builder.dateFormat);
    zone = new Zone(builder.zone, builder.zoneChanges);
    signed = builder.signed;
    systemInQuery = builder.systemInQuery;
    omitBlank = builder.omitBlank;
    nestedAsJson = builder.nestedAsJson;
    multipartFiles = builder.multipartFiles;
    enveloped = builder.enveloped;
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
        .param(Role.SIGN, "sign");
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
    SIGN_METHOD
  }

  /** Builds a {@link GatewayProfile}. */
  public static final class Builder {
    private final Map<Role, String> names = new HashMap<>();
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
    private boolean enveloped;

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

    /** Sets whether results, failures and lists come inside wrappers. */
    public Builder enveloped(boolean enveloped) {
      this.enveloped = enveloped;
      return this;
    }

    /** Returns the profile. */
    public GatewayProfile build() {
      return new GatewayProfile(this);
    }
  }
}
