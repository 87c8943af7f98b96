// kind: bug
// want: a|b
// fix: exact
// about: set() on a ListIterator over a split line
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.ListIterator;

public class TrimFields {
  static String clean(String line) {
    ListIterator<String> it = Arrays.asList(line.split(",")).listIterator();
    while (it.hasNext()) {
      it.set(it.next().trim());
    }
    List<String> out = new ArrayList<>();
    while (it.hasNext()) {
      out.add(it.next());
    }
    return String.join("|", out);
  }

  public static String run() throws Exception {
    return String.valueOf(clean("a , b"));
  }
}
