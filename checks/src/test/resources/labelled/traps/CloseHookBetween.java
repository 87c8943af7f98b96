// kind: bug
// want: 2:[a, b] [closed]
// fix: exact
// about: a close handler is added between the two uses
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

public class CloseHookBetween {
  static String read(List<String> rows, List<String> events) {
    Stream<String> s = rows.stream();
    long n = s.count();
    s.onClose(() -> events.add("closed"));
    List<String> all = s.toList();
    s.close();
    return n + ":" + all;
  }

  public static String run() throws Exception {
    List<String> events = new ArrayList<>();
    return read(List.of("a", "b"), events) + " " + events;
  }
}
