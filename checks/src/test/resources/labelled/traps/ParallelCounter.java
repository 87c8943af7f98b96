// kind: bug
// want: [b, d] [2, 4]
// fix: exact
// about: for-each with a counter for a parallel list
import java.util.ArrayList;
import java.util.List;

public class ParallelCounter {
  final List<String> names = new ArrayList<>(List.of("","b","","d"));
  final List<Integer> ages = new ArrayList<>(List.of(1,2,3,4));
  void clean() {
    int i = 0;
    for (String n : names) {
      if (n.isEmpty()) {
        names.remove(n);
        ages.remove(i);
      }
      i++;
    }
  }
  public static String run() throws Exception {
    ParallelCounter o = new ParallelCounter();
    o.clean();
    return o.names + " " + o.ages;
  }
}
