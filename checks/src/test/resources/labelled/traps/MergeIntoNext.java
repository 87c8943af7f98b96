// kind: clean
// want: [ba, dc]
// fix: exact
// about: folds each builder into the next
import java.util.*;

public class MergeIntoNext {
  public static String run() {
    List<StringBuilder> parts = new ArrayList<>();
    for (String s : "a b c d".split(" ")) parts.add(new StringBuilder(s));
    for (int i = 0; i < parts.size() - 1; i++) {
      StringBuilder first = parts.remove(i);
      parts.get(i).append(first);
    }
    return parts.toString();
  }
}
