// kind: bug
// want: [a, b, c]
// fix: exact
// about: removes from the iterated input instead of the copy that is returned
import java.util.ArrayList;
import java.util.List;

public class WithoutBlanks {
  static List<String> withoutBlanks(List<String> lines) {
    List<String> result = new ArrayList<>(lines);
    for (String line : lines) {
      if (line.isBlank()) {
        lines.remove(line);
      }
    }
    return result;
  }
  public static String run() throws Exception {
    return withoutBlanks(new ArrayList<>(List.of("a", "", "b", "c"))).toString();
  }
}
