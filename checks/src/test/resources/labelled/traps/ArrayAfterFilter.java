// kind: bug
// want: [a, b]
// fix: exact
// about: the cached size also sizes the result
import java.util.*;

public class ArrayAfterFilter {
  static String[] words(List<String> parts) {
    int count = parts.size();
    for (int i = 0; i < count; i++) { if (parts.get(i).isEmpty()) { parts.remove(i); } }
    String[] out = new String[count];
    for (int i = 0; i < count; i++) { out[i] = parts.get(i); }
    return out;
  }

  public static String run() throws Exception {
    return Arrays.toString(words(new ArrayList<>(List.of("a","","","b"))));
  }
}
