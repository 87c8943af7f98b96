// kind: bug
// want: 1
// fix: exact
// about: a CompletableFuture is looked up inside a lambda, where get() would not compile
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;

public class MirrorProbes {
  static long healthy(List<CompletableFuture<Integer>> probes, Set<Integer> good) {
    return probes.stream().filter(probe -> good.contains(probe)).count();
  }

  public static String run() throws Exception {
    return "" + healthy(List.of(CompletableFuture.completedFuture(200), CompletableFuture.completedFuture(503)), Set.of(200, 204));
  }
}
