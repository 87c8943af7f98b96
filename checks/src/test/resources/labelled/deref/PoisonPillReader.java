// kind: clean
// want: [a, STOP]
// about: a String sentinel made with new is found by identity
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.LinkedBlockingQueue;

public class PoisonPillReader {
  private static final String STOP = new String("STOP");
  private final Queue<String> queue = new LinkedBlockingQueue<String>();

  List<String> drain() {
    List<String> handled = new ArrayList<String>();
    for (String message : queue) {
      if (message == STOP) {
        break;
      }
      handled.add(message);
    }
    return handled;
  }

  public static String run() throws Exception {
    PoisonPillReader reader = new PoisonPillReader();
    Collections.addAll(reader.queue, "a", "STOP", STOP, "late");
    return reader.drain().toString();
  }
}
