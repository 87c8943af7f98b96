// kind: clean
// want: [h] [a, b]
// about: two for-each loops over a lambda Iterable break and resume
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

public class PreambleThenBody {
  static String split(Iterator<String> input) {
    Iterable<String> lines = () -> input;
    List<String> head = new ArrayList<>();
    for (String line : lines) {
      if (line.isEmpty()) {
        break;
      }
      head.add(line);
    }
    List<String> body = new ArrayList<>();
    for (String line : lines) {
      body.add(line);
    }
    return head + " " + body;
  }

  public static String run() throws Exception {
    return split(List.of("h", "", "a", "b").iterator());
  }
}
