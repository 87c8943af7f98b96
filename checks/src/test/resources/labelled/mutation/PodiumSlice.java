// kind: bug
// want: [9, 7]
// fix: open
// about: a subList of the leaders is read after the parent was sorted
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

public class PodiumSlice {
  static String podium(ArrayList<Integer> scores) {
    List<Integer> top = scores.subList(0, 2);
    scores.sort(Comparator.reverseOrder());
    return top.toString();
  }

  public static String run() throws Exception {
    return podium(Lists.newArrayList(3, 9, 7));
  }
}
