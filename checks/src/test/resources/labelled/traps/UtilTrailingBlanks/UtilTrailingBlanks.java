// kind: bug
// want: [a, , b]
// fix: exact
// about: a utility trims trailing blank lines
import java.util.*;

public class UtilTrailingBlanks {
  public static String run() {
    List<String> lines = new ArrayList<>(List.of("a", "", "b", "", ""));
    TextTrim.trim(lines);
    return lines.toString();
  }
}
