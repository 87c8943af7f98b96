// kind: clean
// want: [logo]
// about: CompletableFuture elements are looked up in a map keyed by Future, whose values are their result type
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;

public class AssetPushes {
  static List<String> finished(List<CompletableFuture<String>> uploads, Map<Future<String>, String> names) {
    List<String> done = new ArrayList<>();
    for (CompletableFuture<String> upload : uploads) {
      if (upload.isDone() && names.containsKey(upload)) {
        done.add(names.get(upload));
      }
    }
    return done;
  }

  public static String run() throws Exception {
    CompletableFuture<String> upload = CompletableFuture.completedFuture("etag");
    return finished(List.of(upload), Map.of(upload, "logo")).toString();
  }
}
