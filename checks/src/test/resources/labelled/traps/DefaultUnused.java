// kind: clean
// want: [a] 1 [a, null]
// fix: exact
// about: a default that the branch never needs
import java.util.*;

public class DefaultUnused {
  public static String run() {
    String[] names = {"a", null};
    List<String> out = new ArrayList<>();
    int missing = 0;
    for (String name : names) {
      if (name == null) {
        name = "unknown";
        missing++;
        continue;
      }
      out.add(name);
    }
    return out + " " + missing + " " + Arrays.toString(names);
  }
}
