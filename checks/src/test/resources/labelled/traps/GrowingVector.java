// kind: clean
// want: [a, b]
// fix: exact
// about: enumeration of a vector goes on after an append by a local function
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.List;
import java.util.Vector;
import java.util.function.Consumer;

public class GrowingVector {
  static List<String> tail(Vector<String> log) {
    Consumer<String> append = line -> log.add(line);
    Enumeration<String> e = log.elements();
    List<String> seen = new ArrayList<>();
    while (e.hasMoreElements()) {
      seen.add(e.nextElement());
    }
    append.accept("b");
    while (e.hasMoreElements()) {
      seen.add(e.nextElement());
    }
    return seen;
  }
  public static String run() throws Exception {
    return String.valueOf(tail(new Vector<>(List.of("a"))));
  }
}
