// kind: clean
// want: [a, b]
// fix: exact
// about: a defensive check that nothing is left over
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

public class SurplusCheck {
  static List<String> bind(List<String> arguments) {
    Iterator<String> it = arguments.iterator();
    List<String> bound = new ArrayList<>();
    while (it.hasNext()) {
      bound.add(it.next().trim());
    }
    List<String> surplus = Lists.newArrayList(it);
    if (!surplus.isEmpty()) {
      throw new IllegalStateException("unbound " + surplus);
    }
    return bound;
  }

  public static String run() throws Exception {
    return String.valueOf(bind(List.of("a", "b")));
  }
}
