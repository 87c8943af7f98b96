// kind: clean
// want: [a, b, c][1, 2, 3]
// fix: exact
// about: takes the values out of an alternating list
import java.util.*;

public class SplitKeysValues {
  public static String run() {
    List<String> tokens = new ArrayList<>(List.of("a", "1", "b", "2", "c", "3"));
    List<String> values = new ArrayList<>();
    for (int i = 1; i < tokens.size(); i++) {
      String value = tokens.remove(i);
      values.add(value);
    }
    return tokens + "" + values;
  }
}
