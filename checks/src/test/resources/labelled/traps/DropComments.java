// kind: bug
// want: [a, b]
// fix: exact
// about: remove() on the list that a helper made
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;

public class DropComments {
  static List<String> lines(String text) {
    return new ArrayList<>(Arrays.asList(text.split("\n")));
  }
  static List<String> code(String text) {
    Iterator<String> it = lines(text).iterator();
    while (it.hasNext()) {
      if (it.next().startsWith("#")) {
        it.remove();
      }
    }
    List<String> out = new ArrayList<>();
    it.forEachRemaining(out::add);
    return out;
  }

  public static String run() throws Exception {
    return String.valueOf(code("a\n#x\nb"));
  }
}
