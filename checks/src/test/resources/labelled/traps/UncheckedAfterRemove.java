// kind: bug
// want: {} [x]
// fix: exact
// about: removal in try, and again in the handler of an unchecked exception
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

public class UncheckedAfterRemove {
  static void handle(String body) {
    if (body.isEmpty()) {
      throw new IllegalArgumentException();
    }
  }
  static String drain(Map<String, String> inbox) {
    List<String> failed = new ArrayList<>();
    for (String id : inbox.keySet()) {
      try {
        String body = inbox.get(id);
        inbox.remove(id);
        handle(body);
      } catch (RuntimeException e) {
        inbox.remove(id);
        failed.add(id);
      }
    }
    return inbox + " " + failed;
  }
  public static String run() throws Exception {
    return drain(new TreeMap<>(Map.of("a", "1", "x", "", "z", "2")));
  }
}
