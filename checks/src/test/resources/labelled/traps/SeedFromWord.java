// kind: clean
// want: 6566
// fix: exact
// about: joined codes are parsed through a local
import java.util.stream.Collectors;

public class SeedFromWord {
  static long seed(String word) {
    String joined = word.chars().mapToObj(String::valueOf).collect(Collectors.joining());
    return Long.parseLong(joined);
  }
  public static String run() {
    return "" + seed("AB");
  }
}
