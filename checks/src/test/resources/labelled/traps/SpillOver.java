// kind: clean
// want: [1] [3]
// fix: exact
// about: a shared iterator is read until the queue refuses, and the rest is dropped
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;

public class SpillOver {
  static String load(List<Integer> items) {
    Iterator<Integer> it = items.iterator();
    Iterable<Integer> rest = () -> it;
    Queue<Integer> queue = new ArrayBlockingQueue<>(1);
    List<Integer> untried = new ArrayList<>();
    try {
      for (int item : rest) queue.add(item);
    } catch (IllegalStateException full) {
      System.out.println("queue is full");
    }
    for (int item : rest) untried.add(item);
    return queue + " " + untried;
  }
  public static String run() throws Exception {
    return load(List.of(1, 2, 3));
  }
}
