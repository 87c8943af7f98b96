// kind: clean
// want: 2
// about: == on String elements is only the fast path before equals
import java.util.Arrays;
import java.util.List;

public class FastPathEquals {
  static int count(List<String> names, String wanted) {
    int count = 0;
    for (String name : names) {
      if (name == wanted || (name != null && name.equals(wanted))) {
        count++;
      }
    }
    return count;
  }

  public static String run() throws Exception {
    return "" + count(Arrays.asList("a", null, new String("a")), "a");
  }
}
