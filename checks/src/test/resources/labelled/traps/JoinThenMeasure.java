// kind: bug
// want: ab, cde, f (6)
// fix: exact
// about: the first element is appended ahead of the joining loop
import java.util.Iterator;
import java.util.List;

public class JoinThenMeasure {
  static String describe(Iterator<String> words) {
    StringBuilder text = new StringBuilder();
    text.append(words.next());
    while (words.hasNext()) {
      text.append(", ").append(words.next());
    }
    int letters = 0;
    while (words.hasNext()) {
      letters += words.next().length();
    }
    return text + " (" + letters + ")";
  }

  public static String run() throws Exception {
    return describe(List.of("ab", "cde", "f").iterator());
  }
}
