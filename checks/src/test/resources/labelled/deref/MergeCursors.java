// kind: clean
// want: ab/0
// about: a spent iterator is removed from a list of iterators
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

public class MergeCursors {
  static String drain(List<Iterator<String>> open) {
    StringBuilder out = new StringBuilder();
    for (Iterator<String> cursor : List.copyOf(open)) {
      cursor.forEachRemaining(out::append);
      open.remove(cursor);
    }
    return out + "/" + open.size();
  }

  public static String run() throws Exception {
    return drain(new ArrayList<>(List.of(List.of("a").iterator(), List.of("b").iterator())));
  }
}
