// kind: bug
// want: Total: 6 EUR
// fix: exact
// about: sum() is missing
import java.util.List;

public class StreamForgotSum {
  public static String run() {
    List<String> items = List.of("ab", "cdef");
    return "Total: " + items.stream().mapToInt(String::length) + " EUR";
  }
}
