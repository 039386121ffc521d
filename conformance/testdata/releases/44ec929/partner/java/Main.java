/** A partner's program, written against what the second release added. It is never edited. */
@SuppressWarnings("deprecation")
final class Main {
  private Main() {}

  public static void main(String[] args) throws Exception {
    Identities.sessionProvider();
    Identities.otherApps();
    Calls.paging();
    Calls.headers();
    Calls.rateLimit();
    Calls.fakes();
    Profiles.byHand();
    Profiles.everyOtherSetting();
  }
}
