// kind: clean
// want: [a, b, c]
// about: an index loop with no update clause advances only when it keeps the element
import java.util.ArrayList;
import java.util.List;

public class StutterFilter {

  public static String run() throws Exception {
    List<String> words = new ArrayList<>(List.of("a", "a", "a", "b", "b", "c"));
    for (int i = 1; i < words.size(); ) {
      if (words.get(i).equals(words.get(i - 1))) {
        words.remove(i);
        continue;
      }
      i++;
    }
    return words.toString();
  }
}
