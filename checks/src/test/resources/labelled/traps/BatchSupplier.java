// kind: bug
// want: [a, b] [c]
// fix: exact
// about: the first two are taken through a supplier, and then the rest (arguable)
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

public class BatchSupplier {
  static String deal(List<String> queue) {
    Stream<String> waiting = queue.stream();
    Supplier<Stream<String>> remaining = () -> waiting;
    List<String> served = remaining.get().limit(2).toList();
    List<String> stillWaiting = remaining.get().toList();
    return served + " " + stillWaiting;
  }
  public static String run() throws Exception {
    return deal(List.of("a", "b", "c"));
  }
}
