// kind: bug
// want: 2 [A, B] closed
// fix: exact
// about: derived stream is closed by hand
import java.util.*;
import java.util.stream.*;

public class CloseViaLocalStage {
  public static String run() {
    StringBuilder log = new StringBuilder();
    return show(Stream.of("a", "b").onClose(() -> log.append(" closed"))) + log;
  }

  static String show(Stream<String> rows) {
    long n = rows.count();
    Stream<String> upper = rows.map(String::toUpperCase);
    List<String> all = upper.toList();
    upper.close();
    return n + " " + all;
  }
}
