// kind: clean
// want: [A, b, C]
// fix: exact
// about: another file puts the replacement back
import java.util.*;

public class SkipReplaceOtherFile {
  public static String run() {
    List<String> xs = new ArrayList<>(List.of("A", "b", "C"));
    for (int i = 0; i < xs.size(); i++) {
      String x = xs.get(i);
      if (Character.isUpperCase(x.charAt(0))) {
        xs.remove(i);
        SortedInsert.insert(xs, x.trim());
      }
    }
    return xs.toString();
  }
}
