// kind: clean
// want: [a, ', ', b]
// fix: exact
// about: SQL unescape: two quotes are one
import java.util.*;

public class DoubledQuote {
  public static String run() {
    List<Character> text = new ArrayList<>(List.of('a', '\'', '\'', '\'', '\'', 'b'));
    for (int i = 0; i < text.size() - 1; i++) {
      if (text.get(i) == '\'' && text.get(i + 1) == '\'') {
        text.remove(i);
      }
    }
    return text.toString();
  }
}
