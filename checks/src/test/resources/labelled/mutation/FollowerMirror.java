// kind: clean
// want: {ann=[cy], bo=[]}
// about: the loop over a map's entries changes only the lists stored as values
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

public class FollowerMirror {

  public static String run() throws Exception {
    Map<String, List<String>> follows = new TreeMap<>();
    follows.put("ann", new ArrayList<>(List.of("spam", "cy")));
    follows.put("bo", new ArrayList<>(List.of("spam")));
    for (var entry : follows.entrySet()) {
      follows.get(entry.getKey()).remove("spam");
    }
    return follows.toString();
  }
}
