// kind: clean
// want: a/b/a
// fix: exact
// about: identity marks the last part
import java.util.*;

public class LastByHelper {
  static String last(String[] parts) { return parts[parts.length - 1]; }

  public static String run() {
    String[] parts = "a.b.a".split("\\.");
    String leaf = last(parts);
    StringBuilder out = new StringBuilder();
    for (String part : parts) {
      out.append(part);
      if (part != leaf) out.append('/');
    }
    return out.toString();
  }
}
