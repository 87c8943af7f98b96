// kind: clean
// want: [a!, b!]
// about: a for-each StringBuilder is reassigned to itself by a chained append and then used again
import java.util.List;

public class BufferReset {
  static void shout(List<StringBuilder> lines) {
    for (StringBuilder line : lines) {
      if (line.length() > 0 && line.charAt(line.length() - 1) == '.') {
        line = line.deleteCharAt(line.length() - 1);
      }
      line.append('!');
    }
  }

  public static String run() throws Exception {
    List<StringBuilder> lines = List.of(new StringBuilder("a."), new StringBuilder("b"));
    shout(lines);
    return lines.toString();
  }
}
