// kind: bug
// want: 3 [to, be, or]
// fix: exact
// about: an Enumeration is counted by a generic helper and then listed
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Vector;

public class WordTokens {
  private static <T> int count(Enumeration<T> items) {
    int n = 0;
    while (items.hasMoreElements()) {
      items.nextElement();
      n++;
    }
    return n;
  }

  public static String run() throws Exception {
    Vector<String> words = new Vector<>(List.of("to", "be", "or"));
    Enumeration<String> all = words.elements();
    int n = count(all);
    return n + " " + Collections.list(all);
  }
}
