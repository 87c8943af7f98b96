// kind: bug
// want: bad: x
// fix: exact
// about: dropped map meant as validation
import java.util.*;
import java.util.stream.*;

public class DropValidation {
  public static String run() {
    try {
      return "n=" + load(List.of("1", "x"));
    } catch (IllegalArgumentException e) {
      return e.getMessage();
    }
  }

  static long load(List<String> raw) {
    Stream<String> ids = raw.stream();
    ids.map(DropValidation::requireDigits);
    return ids.count();
  }

  static String requireDigits(String id) {
    if (!id.matches("\\d+")) throw new IllegalArgumentException("bad: " + id);
    return id;
  }
}
