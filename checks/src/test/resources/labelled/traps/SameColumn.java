// kind: bug
// want: false true
// fix: exact
// about: positions of Optionals are compared with a boxed position
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

public class SameColumn {
  public static String run() throws Exception {
    List<String> cols = new ArrayList<>();
    for (int i = 0; i < 200; i++) {
      cols.add("c" + i);
    }
    Map<String, Integer> saved = Map.of("sort", 150);
    List<String> out = new ArrayList<>();
    for (Optional<String> c : List.of(Optional.of("c1"), Optional.of("c150"))) {
      out.add("" + (cols.indexOf(c) == saved.get("sort")));
    }
    return String.join(" ", out);
  }
}
