// kind: bug
// want: [1, -1]
// fix: exact
// about: indexOf on a list of names is given a Supplier inside a map step
import java.util.List;
import java.util.function.Supplier;

public class ThemeRanking {
  static List<Integer> ranks(List<Supplier<String>> choices, List<String> preferred) {
    return choices.stream().map(choice -> preferred.indexOf(choice)).toList();
  }

  public static String run() throws Exception {
    return ranks(List.of(() -> "dusk", () -> "neon"), List.of("day", "dusk")).toString();
  }
}
