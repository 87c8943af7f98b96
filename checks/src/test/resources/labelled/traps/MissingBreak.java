// kind: bug
// want: [a, b]
// fix: exact
// about: a switch arm falls through
import java.util.*;
import java.util.stream.*;

public class MissingBreak {
  public static String run() {
    List<String> out = new ArrayList<>();
    Stream<String> names = List.of("b", "a").stream();
    String order = "asc";
    switch (order) {
      case "asc":
        names.sorted().forEach(out::add);
      case "desc":
        names.sorted(Comparator.reverseOrder()).forEach(out::add);
        break;
    }
    return out.toString();
  }
}
