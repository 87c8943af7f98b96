// kind: bug
// want: [atlas, novel]
// fix: exact
// about: an index loop with a cached size removes; stepping back alone would run past the end
import java.util.ArrayList;
import java.util.List;

public class CachedShelfSize {

  public static String run() throws Exception {
    List<String> shelf = new ArrayList<>(List.of("atlas", "torn map", "torn comic", "novel"));
    for (int i = 0, n = shelf.size(); i < n; i++) {
      if (shelf.get(i).startsWith("torn")) {
        shelf.remove(i);
      }
    }
    return shelf.toString();
  }
}
