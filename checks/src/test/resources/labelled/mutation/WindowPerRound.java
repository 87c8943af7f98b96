// kind: clean
// want: [ab, c]
// about: a subList is taken afresh in each round after the parent shrank
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;

public class WindowPerRound {
  static List<String> pack(List<String> queue) {
    List<String> packs = new ArrayList<>();
    while (!queue.isEmpty()) {
      List<String> head = queue.subList(0, Math.min(2, queue.size()));
      packs.add(String.join("", head));
      int taken = head.size();
      for (int i = 0; i < taken; i++) {
        queue.remove(0);
      }
    }
    return packs;
  }

  public static String run() throws Exception {
    return pack(Lists.newArrayList("a", "b", "c")).toString();
  }
}
