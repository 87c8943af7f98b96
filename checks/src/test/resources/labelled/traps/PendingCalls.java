// kind: bug
// want: cancelled [a, b]
// fix: exact
// about: cancelling a future removes it from the map through a callback
import com.google.common.collect.Lists;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;

public class PendingCalls {
  static final Map<String, CompletableFuture<String>> pending = new TreeMap<>();
  static void start(String id) {
    CompletableFuture<String> call = new CompletableFuture<>();
    pending.put(id, call);
    call.whenComplete((r, e) -> pending.remove(id));
  }
  static String cancelAll() {
    Iterator<String> ids = List.copyOf(pending.keySet()).iterator();
    while (ids.hasNext()) pending.get(ids.next()).cancel(true);
    return "cancelled " + Lists.newArrayList(ids);
  }
  public static String run() throws Exception {
    start("a"); start("b"); return cancelAll();
  }
}
