// kind: bug
// want: 1
// fix: exact
// about: a record of another file normalises its component
import java.util.HashSet;
import java.util.List;
import java.util.Set;

public class KnownMails {
  static int count(List<String> typed, Set<MailAddress> known) {
    int n = 0;
    for (String text : typed) {
      if (known.contains(text)) {
        n++;
      }
    }
    return n;
  }
  public static String run() throws Exception {
    return "" + count(List.of("Ann@x.org", "bo@x.org"), new HashSet<>(List.of(new MailAddress("Ann@x.org"))));
  }
}
