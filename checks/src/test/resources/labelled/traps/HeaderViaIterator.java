// kind: bug
// want: id:[1, 2]
// fix: exact
// about: header taken by iterator().next(), then the rest
import java.util.*;
import java.util.stream.*;

public class HeaderViaIterator {
  public static String run() {
    Stream<String> lines = "id\n1\n2".lines();
    String header = lines.iterator().next();
    List<String> rows = lines.toList();
    return header + ":" + rows;
  }
}
