// kind: clean
// want: gpu-1 [cpu-1, gpu-2]
// about: the result variable in the loop condition ends the traversal after the removal
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;

public class WorkerCheckout {
  private final List<String> idle = new ArrayList<String>();

  String acquire(String kind) {
    String chosen = null;
    Iterator<String> it = idle.iterator();
    while (chosen == null && it.hasNext()) {
      String worker = it.next();
      if (worker.startsWith(kind)) {
        idle.remove(worker);
        chosen = worker;
      }
    }
    return chosen;
  }

  public static String run() throws Exception {
    WorkerCheckout pool = new WorkerCheckout();
    Collections.addAll(pool.idle, "gpu-1", "cpu-1", "gpu-2");
    return pool.acquire("gpu") + " " + pool.idle;
  }
}
