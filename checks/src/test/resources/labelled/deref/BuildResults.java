// kind: bug
// want: 1
// fix: exact
// about: a Future element is compared with a string in a method that may throw
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;

public class BuildResults {
  static int failures(List<Future<String>> builds) throws Exception {
    int failures = 0;
    for (Future<String> build : builds) {
      if ("failed".equals(build)) {
        failures++;
      }
    }
    return failures;
  }

  public static String run() throws Exception {
    return "" + failures(List.of(CompletableFuture.completedFuture("ok"), CompletableFuture.completedFuture("failed")));
  }
}
