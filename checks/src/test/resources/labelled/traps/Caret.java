// kind: clean
// want: [a, ^, b, &]
// fix: exact
// about: cmd.exe: the character after a caret is literal
import java.util.*;

public class Caret {
  public static String run() {
    List<Character> line = new ArrayList<>(List.of('a', '^', '^', 'b', '^', '&'));
    for (int i = 0; i < line.size(); i++) {
      if (line.get(i) == '^') {
        line.remove(i); // the next character is literal, so step over it
      }
    }
    return line.toString();
  }
}
