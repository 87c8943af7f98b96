// kind: bug
// want: [***, END, b]/1
// fix: exact
// about: a lost write sits in a loop that breaks and counts, so replaceAll does not fit
import java.util.LinkedList;
import java.util.List;

public class RedactedMinutes {
  static int redact(List<String> lines) {
    int count = 0;
    for (String line : lines) {
      if (line.equals("END")) {
        break;
      }
      count++;
      line = "***";
    }
    return count;
  }

  public static String run() throws Exception {
    List<String> lines = new LinkedList<>(List.of("a", "END", "b"));
    int count = redact(lines);
    return lines + "/" + count;
  }
}
