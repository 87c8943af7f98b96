// kind: clean
// want: 2 [closed]
// about: a stream is closed in finally after its terminal operation
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

public class CursorRelease {

  public static String run() throws Exception {
    List<String> events = new ArrayList<>();
    Stream<String> rows = Stream.of("a", "b").onClose(() -> events.add("closed"));
    long count;
    try {
      count = rows.count();
    } finally {
      rows.close();
    }
    return count + " " + events;
  }
}
