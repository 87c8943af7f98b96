// kind: bug
// want: [a, b]
// fix: exact
// about: an index loop from 1 removes an element equal to its predecessor
import com.google.common.collect.Lists;
import java.util.List;

public class RepeatedPings {
  static void collapse(List<String> pings) {
    for (int i = 1; i < pings.size(); i++)
      if (pings.get(i).equals(pings.get(i - 1))) pings.remove(i);
  }

  public static String run() throws Exception {
    List<String> pings = Lists.newArrayList("a", "a", "a", "b");
    collapse(pings);
    return pings.toString();
  }
}
