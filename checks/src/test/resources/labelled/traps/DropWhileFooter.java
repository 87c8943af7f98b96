// kind: bug
// want: [a, b]
// fix: exact
// about: cuts everything from the marker on
import java.util.*;

public class DropWhileFooter {
  public static String run() {
    List<String> lines = new ArrayList<>(List.of("a", "b", "END", "a", "c"));
    lines.stream().dropWhile(line -> !line.equals("END")).forEach(lines::remove);
    return lines.toString();
  }
}
