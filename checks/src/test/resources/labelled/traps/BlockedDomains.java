// kind: bug
// want: 1
// fix: exact
// about: a record is looked up in a set of domains, which its domain() method gives
import java.util.List;
import java.util.Set;

public class BlockedDomains {
  record Email(String address) {
    String domain() {
      return address.substring(address.indexOf('@') + 1);
    }
  }
  static int blocked(List<Email> senders, Set<String> blockedDomains) {
    int n = 0;
    for (Email sender : senders) {
      if (blockedDomains.contains(sender)) {
        n++;
      }
    }
    return n;
  }

  public static String run() throws Exception {
    return "" + blocked(List.of(new Email("a@spam.example"), new Email("b@ok.example")), Set.of("spam.example"));
  }
}
