// kind: clean
// want: [a] [closed]
// about: onClose returns the same stream and does not spend it
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

public class CloseHookStream {
  static List<String> read(List<String> rows, List<String> events) {
    try (Stream<String> stream = rows.stream()) {
      stream.onClose(() -> events.add("closed"));
      return stream.toList();
    }
  }

  public static String run() throws Exception {
    List<String> events = new ArrayList<>();
    return read(List.of("a"), events) + " " + events;
  }
}
