// kind: waste
// want: known
// fix: exact
// about: the sought text is built after the list
import java.util.*;

public class BuiltWord {
  static String check(List<String> dictionary, char[] letters) {
    StringBuilder word = new StringBuilder();
    List<String> lower = dictionary.stream().map(String::toLowerCase).toList();
    for (char letter : letters) {
      word.append(letter);
    }
    return lower.contains(word.toString()) ? "known" : "unknown";
  }

  public static String run() {
    return check(List.of("Cat"), new char[] {'c', 'a', 't'});
  }
}
