// kind: clean
// want: rejected
// about: List.copyOf rejects nulls, which the method catches and the loop would not notice
import java.util.Arrays;
import java.util.List;

public class StrictRoster {
  static String print(List<String> names) {
    StringBuilder out = new StringBuilder();
    try {
      for (String name : List.copyOf(names)) {
        out.append(name);
      }
    } catch (NullPointerException e) {
      return "rejected";
    }
    return out.toString();
  }

  public static String run() throws Exception {
    return print(Arrays.asList("a", null));
  }
}
