// kind: bug
// want: {a=2}
// fix: exact
// about: the whole list where the derived key was meant
import java.util.*;

public class NormalisedKey {
  public static String run() {
    List<String> words = List.of("A", "A");
    Map<String, Integer> counts = new TreeMap<>();
    for (String word : words) {
      String key = word.toLowerCase();
      counts.put(key, counts.getOrDefault(words, 0) + 1);
    }
    return counts.toString();
  }
}
