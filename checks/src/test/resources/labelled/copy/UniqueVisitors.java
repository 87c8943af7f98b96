// kind: clean
// want: 2
// about: toSet removes duplicates before the one loop
import java.util.List;
import java.util.stream.Collectors;

public class UniqueVisitors {
  static int visitors(List<String> hits) {
    int count = 0;
    for (String who : hits.stream().map(String::trim).collect(Collectors.toSet())) {
      count += who.isEmpty() ? 0 : 1;
    }
    return count;
  }

  public static String run() throws Exception {
    return "" + visitors(List.of("a", " a", "b", ""));
  }
}
