// kind: clean
// want: 2
// about: each == between boxed elements has a side that is cast or computed to a primitive
import java.util.List;

public class StreakDetector {
  static int links(List<Integer> ids) {
    int links = 0;
    for (int i = 1; i < ids.size(); i++) {
      Integer previous = ids.get(i - 1);
      Integer current = ids.get(i);
      if ((int) previous == current || current == previous + 1) {
        links++;
      }
    }
    return links;
  }

  public static String run() throws Exception {
    List<Integer> ids = List.of(1000, 1000, 1001, 2000);
    return "" + links(ids);
  }
}
