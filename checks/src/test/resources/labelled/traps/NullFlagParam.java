// kind: bug
// want: 2 [a, b]/none
// fix: exact
// about: nullable stream guarded by a boolean local
import java.util.*;
import java.util.stream.*;

public class NullFlagParam {
  public static String run() {
    String none = show(null);
    return show(Stream.of("a", "b")) + "/" + none;
  }

  static String show(Stream<String> tags) {
    boolean hasTags = tags != null;
    StringBuilder out = new StringBuilder();
    if (hasTags) {
      out.append(tags.count()).append(' ');
    }
    if (hasTags) {
      out.append(tags.toList());
    } else {
      out.append("none");
    }
    return out.toString();
  }
}
