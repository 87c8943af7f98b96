// kind: clean
// want: 9798
// fix: exact
// about: character codes are joined on purpose and parsed as a number
import java.util.stream.Collectors;

public class NumericSeed {
  static long seedOf(String word) {
    return Long.parseLong(word.chars().mapToObj(String::valueOf).collect(Collectors.joining()));
  }

  public static String run() throws Exception {
    return "" + seedOf("ab");
  }
}
