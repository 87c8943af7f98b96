// kind: bug
// want: [A, B]
// fix: exact
// about: a branch lacks its else or return
import java.util.*;
import java.util.stream.*;

public class MissingElse {
  public static String run() {
    List<String> out = new ArrayList<>();
    emit(Stream.of("a", "b"), true, out);
    return out.toString();
  }

  static void emit(Stream<String> lines, boolean upper, List<String> out) {
    if (upper) {
      lines.map(String::toUpperCase).forEach(out::add);
    }
    lines.forEach(out::add);
  }
}
