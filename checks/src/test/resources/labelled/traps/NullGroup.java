// kind: bug
// want: 1
// fix: exact
// about: a map stores absent keys under null
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

public class NullGroup {
  static int count(List<Optional<String>> keys) {
    Map<String, Integer> counts = new HashMap<>();
    int repeats = 0;
    for (Optional<String> k : keys) {
      if (counts.containsKey(k)) {
        repeats++;
      }
      counts.merge(k.orElse("other"), 1, Integer::sum);
    }
    return repeats;
  }
  public static String run() {
    return "" + count(List.of(Optional.empty(), Optional.empty()));
  }
}
