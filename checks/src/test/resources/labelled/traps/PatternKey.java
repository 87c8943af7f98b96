// kind: waste
// want: true false
// fix: exact
// about: the sought value is a pattern variable
import java.util.*;

public class PatternKey {
  static boolean has(List<String> keys, Object key) {
    List<String> trimmed = keys.stream().map(String::trim).toList();
    return key instanceof String text && trimmed.contains(text);
  }

  public static String run() {
    return has(List.of(" a"), "a") + " " + has(List.of("a"), 1);
  }
}
