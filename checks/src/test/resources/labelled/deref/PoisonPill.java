// kind: clean
// want: 2
// about: a String sentinel made with new is matched by identity in an inner class
import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;

public class PoisonPill {
  private static final String STOP = new String("stop");

  static final class Worker {
    int work(Queue<String> queue) {
      int done = 0;
      for (Iterator<String> it = queue.iterator(); it.hasNext(); done++) {
        String job = it.next();
        if (PoisonPill.STOP == job) {
          break;
        }
      }
      return done;
    }
  }

  public static String run() throws Exception {
    return "" + new Worker().work(new ArrayDeque<>(List.of("go", "stop", STOP, "late")));
  }
}
