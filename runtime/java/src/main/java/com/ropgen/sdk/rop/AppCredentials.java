package com.ropgen.sdk.rop;

/** An app key with its secret, as a provider of credentials gives them. */
public final class AppCredentials {
  final String appKey;
  final String secret;

  private AppCredentials(String appKey, String secret) {
    this.appKey = appKey;
    this.secret = secret;
  }

  /**
   * Pairs a key with its secret, which only unsigned calls can do without.
   *
   * @throws RefusedException if the key is null or empty
   */
  public static AppCredentials of(String appKey, String secret) {
    if (Text.isEmpty(appKey)) {
      throw new RefusedException("the app key is empty");
    }
    return new AppCredentials(appKey, secret);
  }

  @Override
  public String toString() {
    return "AppCredentials{appKey=" + appKey + ", secret=" + Redactor.MASK + "}";
  }
}
