// kind: bug
// want: added 2
// fix: exact
// about: a named predicate reads a set that is filled between the uses
import java.util.*;
import java.util.stream.*;
import java.util.function.*;

public class NamedPredicateSeen {
  public static String run() {
    Set<String> known = new HashSet<>(Set.of("a"));
    List<String> incoming = List.of("a", "b", "c");
    Predicate<String> isNew = id -> !known.contains(id);
    Stream<String> fresh = incoming.stream().filter(isNew);
    known.addAll(fresh.toList());
    return "added " + fresh.count();
  }
}
