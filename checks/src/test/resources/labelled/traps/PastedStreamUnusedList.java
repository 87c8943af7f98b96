// kind: bug
// want: passed 2, failed 1
// fix: exact
// about: the second list is never read
import java.util.*;
import java.util.stream.*;

public class PastedStreamUnusedList {
  public static String run() {
    return summary(List.of("a", "b"), List.of("c"));
  }

  static String summary(List<String> passed, List<String> failed) {
    Stream<String> names = passed.stream().distinct();
    long passedCount = names.count();
    long failedCount = names.count();
    return "passed " + passedCount + ", failed " + failedCount;
  }
}
