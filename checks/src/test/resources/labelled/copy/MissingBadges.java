// kind: clean
// want: [a, b, c]
// about: a live Sets.difference view is copied before the loop changes one of its sides
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Set;
import java.util.TreeSet;

public class MissingBadges {
  static Set<String> award() {
    Set<String> held = new TreeSet<>(Set.of("a", "b", "c", "x", "y"));
    Set<String> valid = Set.of("a", "b", "c");
    Set<String> revoked = Sets.difference(held, valid);
    for (String badge : new ArrayList<>(revoked)) {
      held.remove(badge);
    }
    return held;
  }

  public static String run() throws Exception {
    return award().toString();
  }
}
