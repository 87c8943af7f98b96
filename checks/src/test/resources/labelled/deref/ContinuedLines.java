// kind: clean
// want: [ab, c]
// about: the local from next() is extended with later elements in an inner loop and then stored
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

public class ContinuedLines {
  static List<String> unfold(List<String> lines) {
    List<String> out = new ArrayList<>();
    Iterator<String> it = lines.iterator();
    while (it.hasNext()) {
      String line = it.next();
      while (line.endsWith("+") && it.hasNext()) {
        line = line.substring(0, line.length() - 1);
        line += it.next();
      }
      out.add(line);
    }
    return out;
  }

  public static String run() throws Exception {
    return unfold(List.of("a+", "b", "c")).toString();
  }
}
