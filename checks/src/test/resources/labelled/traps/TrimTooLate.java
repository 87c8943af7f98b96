// kind: bug
// want: [a, b]
// fix: exact
// about: trimmed after it is added to the result
import java.util.*;

public class TrimTooLate {
  static List<String> cleaned(String[] parts) {
    List<String> result = new ArrayList<>();
    for (String part : parts) {
      result.add(part);
      part = part.trim();
    }
    return result;
  }

  public static String run() {
    return cleaned("a, b".split(",")).toString();
  }
}
