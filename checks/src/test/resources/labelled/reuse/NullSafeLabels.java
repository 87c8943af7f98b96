// kind: bug
// want: [a, b]
// fix: exact
// about: next() is tested for null in a conditional expression and called again for the value
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;

public class NullSafeLabels {
  static List<String> labels(Collection<?> values) {
    List<String> labels = new ArrayList<>();
    Iterator<?> it = values.iterator();
    while (it.hasNext()) {
      labels.add(it.next() == null ? "-" : it.next().toString());
    }
    return labels;
  }

  public static String run() throws Exception {
    return labels(List.of("a", "b")).toString();
  }
}
