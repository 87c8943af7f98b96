// kind: clean
// want: [a]
// fix: exact
// about: nulls are filtered and each Optional is present
import java.util.*;

public class NullAndEmpty {
  static List<String> values(Collection<Optional<String>> slots) {
    return slots.stream().filter(Objects::nonNull).map(Optional::get).toList();
  }

  public static String run() {
    List<Optional<String>> slots = new ArrayList<>(Collections.nCopies(3, null));
    slots.set(1, Optional.of("a"));
    return values(slots).toString();
  }
}
