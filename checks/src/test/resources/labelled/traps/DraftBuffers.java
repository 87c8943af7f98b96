// kind: bug
// want: 1
// fix: exact
// about: a String is sought among a map's StringBuilder values
import java.util.List;
import java.util.Map;

public class DraftBuffers {
  static int duplicates(Map<String, StringBuilder> drafts, List<String> sent) {
    int n = 0;
    for (String text : sent) {
      if (drafts.containsValue(text)) {
        n++;
      }
    }
    return n;
  }

  public static String run() throws Exception {
    return "" + duplicates(Map.of("a", new StringBuilder("hi")), List.of("hi", "yo"));
  }
}
