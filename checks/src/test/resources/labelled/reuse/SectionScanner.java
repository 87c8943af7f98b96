// kind: clean
// want: [title] [x, y]
// about: a one-shot Iterable is left by break and deliberately resumed
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

public class SectionScanner {
  static String split(List<String> document) {
    Iterator<String> cursor = document.iterator();
    Iterable<String> remaining = () -> cursor;
    List<String> front = new ArrayList<>();
    for (String line : remaining) {
      if (line.equals("---")) break;
      front.add(line);
    }
    List<String> body = new ArrayList<>();
    for (String line : remaining) {
      body.add(line);
    }
    return front + " " + body;
  }

  public static String run() throws Exception {
    return split(List.of("title", "---", "x", "y"));
  }
}
