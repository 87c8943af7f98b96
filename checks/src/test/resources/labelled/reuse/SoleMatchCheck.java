// kind: clean
// want: a many
// about: a second next() is reached only in the message after a second hasNext
import java.util.Iterator;
import java.util.List;

public class SoleMatchCheck {
  static String only(Iterable<String> matches) {
    Iterator<String> it = matches.iterator();
    if (!it.hasNext()) {
      return "none";
    }
    String first = it.next();
    if (it.hasNext()) {
      throw new IllegalStateException("both " + first + " and " + it.next());
    }
    return first;
  }

  public static String run() throws Exception {
    String one = only(List.of("a"));
    try {
      return only(List.of("a", "b"));
    } catch (IllegalStateException e) {
      return one + " many";
    }
  }
}
