// kind: bug
// want: [Al, Bo]
// fix: exact
// about: the inner loop of a pairwise comparison removes at its own index
import com.google.common.collect.Lists;
import java.util.List;

public class ContactDedup {
  static void dedupe(List<String> names) {
    for (int i = 0; i < names.size(); i++) {
      for (int j = i + 1; j < names.size(); j++) {
        if (names.get(i).equalsIgnoreCase(names.get(j))) {
          names.remove(j);
        }
      }
    }
  }

  public static String run() throws Exception {
    List<String> names = Lists.newArrayList("Al", "Bo", "al", "AL");
    dedupe(names);
    return names.toString();
  }
}
