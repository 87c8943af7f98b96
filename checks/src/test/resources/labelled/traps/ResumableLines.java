// kind: clean
// want: [h1, h2] [b1]
// fix: exact
// about: header loop breaks, body loop goes on
import java.util.*;

public class ResumableLines {
  public static String run() {
    Iterable<String> lines = cursor("h1\nh2\n\nb1");
    List<String> head = new ArrayList<>();
    List<String> body = new ArrayList<>();
    for (String line : lines) {
      if (line.isEmpty()) break;
      head.add(line);
    }
    for (String line : lines) body.add(line);
    return head + " " + body;
  }

  private static Iterable<String> cursor(String text) {
    Iterator<String> it = text.lines().iterator();
    return () -> it;
  }
}
