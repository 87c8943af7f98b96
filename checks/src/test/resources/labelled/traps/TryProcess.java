// kind: bug
// want: [] 5 1
// fix: exact
// about: processing of a removed element may throw
import java.util.*;

public class TryProcess {
  public static String run() {
    List<String> inbox = new ArrayList<>(List.of("x", "2", "3"));
    int sum = 0, failed = 0;
    for (int i = 0; i < inbox.size(); i++) {
      try {
        sum += Integer.parseInt(inbox.remove(i));
      } catch (NumberFormatException e) {
        failed++;
      }
    }
    return inbox + " " + sum + " " + failed;
  }
}
