// kind: clean
// want: [hi]
// fix: exact
// about: a returned Iterable over a list that is then unregistered
import java.util.*;

public class MailboxLookup {
  public static String run() {
    boxes.put("ann", List.of(" hi "));
    Iterable<String> mail = mailOf("ann");
    boxes.remove("ann");
    return String.join(",", mail).transform(s -> "[" + s + "]");
  }

  private static final Map<String, List<String>> boxes = new HashMap<>();

  static Iterable<String> mailOf(String user) {
    return boxes.getOrDefault(user, List.of()).stream().map(String::trim)::iterator;
  }
}
