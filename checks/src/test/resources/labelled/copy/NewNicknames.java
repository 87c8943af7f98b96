// kind: clean
// want: al,al,bo,
// about: the filter reads a fresh local set that the loop fills
import java.util.HashSet;
import java.util.List;
import java.util.Set;

public class NewNicknames {
  static String fresh(List<String> names) {
    Set<String> known = new HashSet<>(Set.of("cy"));
    StringBuilder out = new StringBuilder();
    List<String> unknown = names.stream().filter(n -> !known.contains(n)).toList();
    for (String name : unknown) {
      known.add(name);
      out.append(name).append(',');
    }
    return out.toString();
  }

  public static String run() throws Exception {
    return fresh(List.of("al", "cy", "al", "bo"));
  }
}
