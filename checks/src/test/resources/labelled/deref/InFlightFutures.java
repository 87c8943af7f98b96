// kind: clean
// want: [slow]
// about: futures are the real keys of a map whose values have their content type
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;

public class InFlightFutures {
  private final Map<Future<String>, String> labels = new LinkedHashMap<>();

  void reap(List<CompletableFuture<String>> candidates) {
    for (CompletableFuture<String> call : candidates) {
      if (call.isDone() && labels.containsKey(call)) {
        labels.remove(call);
      }
    }
  }

  public static String run() throws Exception {
    InFlightFutures tracker = new InFlightFutures();
    CompletableFuture<String> fast = CompletableFuture.completedFuture("ok");
    CompletableFuture<String> slow = new CompletableFuture<>();
    tracker.labels.put(fast, "fast");
    tracker.labels.put(slow, "slow");
    tracker.reap(List.of(fast, slow));
    return tracker.labels.values().toString();
  }
}
