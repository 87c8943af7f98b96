// kind: bug
// want: true true
// fix: exact
// about: lazy search stops before a null field
import java.util.*;
import java.util.stream.*;

public class ParentChainLazy {
  public static String run() {
    List<String[]> rows = List.of(new String[] {"a"}, new String[] {"b"});
    List<String> cells = Arrays.asList(" a", "b ", null);
    Stream<String> trimmed =
        cells.stream()
            .map(String::trim)
            .map(String::toLowerCase);
    boolean a = trimmed.anyMatch("a"::equals);
    boolean b = trimmed.anyMatch("b"::equals);
    return a + " " + b;
  }
}
