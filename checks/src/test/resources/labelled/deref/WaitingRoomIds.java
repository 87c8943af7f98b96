// kind: clean
// want: [30]
// about: int elements go to remove on a Deque and a Set of Integer, which have no by-position overload
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

public class WaitingRoomIds {
  static void admit(Deque<Integer> waiting, Set<Integer> paged, int[] called) {
    for (int id : called) {
      waiting.remove(id);
      paged.remove(id);
    }
  }

  public static String run() throws Exception {
    Deque<Integer> waiting = new ArrayDeque<>(List.of(10, 20, 30));
    admit(waiting, new HashSet<>(), new int[] {20, 10});
    return waiting.toString();
  }
}
