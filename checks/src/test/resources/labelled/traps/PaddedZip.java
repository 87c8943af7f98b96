// kind: clean
// want: [a1, b-]
// fix: exact
// about: a zip with a needless loop for the tail
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

public class PaddedZip {
  static List<String> zip(List<String> left, List<String> right) {
    Iterator<String> a = left.iterator();
    Iterator<String> b = right.iterator();
    List<String> out = new ArrayList<>();
    while (a.hasNext()) {
      out.add(a.next() + (b.hasNext() ? b.next() : "-"));
    }
    while (a.hasNext()) {
      out.add(a.next() + "-");
    }
    while (b.hasNext()) {
      out.add("-" + b.next());
    }
    return out;
  }

  public static String run() throws Exception {
    return String.valueOf(zip(List.of("a", "b"), List.of("1")));
  }
}
