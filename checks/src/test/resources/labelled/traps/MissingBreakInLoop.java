// kind: bug
// want: [a, b]
// fix: exact
// about: send to the first healthy server; the break is missing
import java.util.*;
import java.util.stream.*;

public class MissingBreakInLoop {
  public static String run() {
    List<String> sent = new ArrayList<>();
    Stream<String> messages = List.of("a", "b").stream();
    for (String server : List.of("down", "up1", "up2")) {
      if (server.startsWith("up")) {
        // deliver once, to the first server that is up
        messages.forEach(sent::add);
      }
    }
    return sent.toString();
  }
}
