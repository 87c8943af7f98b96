// kind: bug
// want: 3 [a, b]
// fix: exact
// about: a helper in another file takes the header in the second pass
import com.google.common.collect.Iterators;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

public class HeaderElsewhere {
  static String load(String text) {
    List<String> lines = List.of(text.split("\n"));
    Iterator<String> it = lines.iterator();
    int n = Iterators.size(it);
    Csv.skipHeader(it);
    List<String> rows = new ArrayList<>();
    while (it.hasNext()) {
      rows.add(it.next());
    }
    return n + " " + rows;
  }

  public static String run() throws Exception {
    return String.valueOf(load("name\na\nb"));
  }
}
