// kind: clean
// want: a,b,a
// fix: exact
// about: identity marks the last element, which the caller picked; the intent is arguable
import java.util.List;

public class SeparatorBeforeLast {
  static String join(List<String> parts, String last) {
    StringBuilder out = new StringBuilder();
    for (String part : parts) {
      out.append(part);
      if (part != last) {
        out.append(',');
      }
    }
    return out.toString();
  }

  public static String run() throws Exception {
    List<String> parts = List.of("a b a".split(" "));
    return join(parts, parts.get(parts.size() - 1));
  }
}
