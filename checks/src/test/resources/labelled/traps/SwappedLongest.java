// kind: bug
// want: ccc [a, ccc]
// fix: exact
// about: swapped assignment in an index loop
import java.util.*;

public class SwappedLongest {
  public static String run() {
    List<String> words = new ArrayList<>(List.of("a", "ccc"));
    String longest = "";
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      if (word.length() > longest.length()) word = longest;
    }
    return longest + " " + words;
  }
}
