// kind: clean
// want: [A, B]
// about: a stream over the copy is returned and consumed after the source is cleared
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

public class LazyBacklog {
  private final List<String> jobs = new ArrayList<>(List.of("a", "b"));

  Stream<String> backlog() {
    return new ArrayList<>(jobs).stream().map(String::toUpperCase);
  }

  public static String run() throws Exception {
    LazyBacklog queue = new LazyBacklog();
    Stream<String> backlog = queue.backlog();
    queue.jobs.clear();
    return backlog.toList().toString();
  }
}
