// kind: clean
// want: 1
// about: the inner list stops PriorityQueue from inheriting a reversed comparator
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

public class TriageHeap {
  static int mildest(Collection<Integer> cases) {
    PriorityQueue<Integer> natural = new PriorityQueue<>(new ArrayList<>(cases));
    return natural.peek();
  }

  public static String run() throws Exception {
    PriorityQueue<Integer> worstFirst = new PriorityQueue<>(Comparator.reverseOrder());
    worstFirst.addAll(List.of(3, 1, 9));
    return "" + mildest(worstFirst);
  }
}
