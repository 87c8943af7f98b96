// kind: clean
// want: [2, 5]
// about: a search inside an outer loop resumes on purpose because both inputs ascend
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

public class SortedJoin {

  public static String run() throws Exception {
    Iterator<Integer> stock = List.of(1, 2, 4, 5).iterator();
    int current = Integer.MIN_VALUE;
    List<Integer> both = new ArrayList<>();
    for (int wanted : List.of(2, 3, 5)) {
      while (current < wanted && stock.hasNext()) {
        current = stock.next();
      }
      if (current == wanted) {
        both.add(wanted);
      }
    }
    return both.toString();
  }
}
