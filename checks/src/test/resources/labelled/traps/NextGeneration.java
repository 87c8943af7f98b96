// kind: bug
// want: [aa, ab, ba, bb]
// fix: exact
// about: appends to the current level instead of the next
import java.util.ArrayList;
import java.util.List;

public class NextGeneration {
  static List<String> words(int length) {
    List<String> level = new ArrayList<>(List.of(""));
    for (int n = 0; n < length; n++) {
      List<String> next = new ArrayList<>();
      for (String prefix : level) {
        for (char c = 'a'; c <= 'b'; c++) {
          level.add(prefix + c);
        }
      }
      level = next;
    }
    return level;
  }
  public static String run() throws Exception {
    return words(2).toString();
  }
}
