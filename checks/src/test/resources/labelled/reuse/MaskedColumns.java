// kind: clean
// want: [a, ***]
// about: each arm of an if/else has its own next() under one hasNext()
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;

public class MaskedColumns {
  static List<String> mask(Iterator<String> cells, Set<Integer> secret) {
    List<String> out = new ArrayList<>();
    while (cells.hasNext()) {
      if (secret.contains(out.size())) {
        cells.next();
        out.add("***");
      } else {
        out.add(cells.next());
      }
    }
    return out;
  }

  public static String run() throws Exception {
    return mask(List.of("a", "b").iterator(), Set.of(1)).toString();
  }
}
