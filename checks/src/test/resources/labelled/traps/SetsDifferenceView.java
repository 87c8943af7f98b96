// kind: bug
// want: installed 2
// fix: exact
// about: Guava view of two sets, one is filled
import java.util.*;
import java.util.stream.*;
import com.google.common.collect.*;

public class SetsDifferenceView {
  public static String run() {
    Set<String> wanted = new TreeSet<>(Set.of("a", "b", "c"));
    Set<String> installed = new TreeSet<>(Set.of("a"));
    Set<String> missing = Sets.difference(wanted, installed);
    Stream<String> todo = missing.stream().sorted();
    installed.addAll(todo.toList());
    return "installed " + todo.count();
  }
}
