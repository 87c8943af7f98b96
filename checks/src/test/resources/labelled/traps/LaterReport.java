// kind: bug
// want: 2 [a, b]
// fix: exact
// about: the second use is in a task that runs after the list is cleared
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

public class LaterReport {
  static String flush(List<String> buffer) {
    Stream<String> batch = List.copyOf(buffer).stream();
    long n = batch.count();
    Supplier<String> report = () -> n + " " + batch.toList();
    buffer.clear();
    return report.get();
  }
  public static String run() throws Exception {
    return flush(new ArrayList<>(List.of("a", "b")));
  }
}
