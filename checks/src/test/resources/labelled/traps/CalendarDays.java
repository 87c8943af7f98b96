// kind: bug
// want: 2 [1, 2]
// fix: exact
// about: a count in a branch over a stream of one reused builder
import java.util.stream.Stream;

public class CalendarDays {
  static String show(Stream<StringBuilder> lines, boolean verbose) {
    String prefix = "";
    if (verbose) {
      prefix = lines.count() + " ";
    }
    return prefix + lines.map(StringBuilder::toString).toList();
  }
  public static String run() throws Exception {
    StringBuilder sb = new StringBuilder(); return show(Stream.of(1, 2).map(i -> sb.replace(0, sb.length(), "" + i)), true);
  }
}
