// kind: bug
// want: 1
// fix: exact
// about: the set holds names of the values, and the key is a String too
import java.util.*;

public class EntryIsObject {
  record User(String email) {}

  public static String run() {
    Map<String, User> bySession = Map.of("s1", new User("a@x"));
    Set<String> bannedEmails = Set.of("a@x");
    int n = 0;
    for (Map.Entry<String, User> entry : bySession.entrySet()) {
      if (bannedEmails.contains(entry)) n++;
    }
    return "" + n;
  }
}
