// kind: clean
// want: [a, b]
// about: a key set and a headMap stay valid after the map changes, unlike a subList
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

public class LiveKeyView {
  static String early(TreeMap<String, Integer> index) {
    Set<String> before = index.headMap("m").keySet();
    index.put("b", 2);
    index.remove("z");
    List<String> names = new ArrayList<>();
    for (String name : before) {
      names.add(name);
    }
    return names.toString();
  }

  public static String run() throws Exception {
    return early(new TreeMap<>(Map.of("a", 1, "z", 9)));
  }
}
