// kind: bug
// want: 2 1 [b]
// fix: exact
// about: copy and paste names the wrong stream; the right one is made later
import java.util.*;
import java.util.stream.*;

public class TwinUsedLater {
  public static String run() {
    List<String> passed = List.of("a", "c");
    List<String> failed = List.of("b");
    Stream<String> results = passed.stream();
    long passedCount = results.count();
    long failedCount = results.count();
    return passedCount + " " + failedCount + " " + failed;
  }
}
