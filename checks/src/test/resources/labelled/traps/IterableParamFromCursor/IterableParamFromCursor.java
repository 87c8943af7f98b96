// kind: bug
// want: 3 [x, y, z]
// fix: exact
// about: an Iterable parameter that another file backs with a cursor
import java.util.*;
import java.util.stream.*;

public class IterableParamFromCursor {
  public static String run() {
    return describe(QueryRows.fetch());
  }

  static String describe(Iterable<String> rows) {
    Stream<String> stream = StreamSupport.stream(rows.spliterator(), false);
    long n = stream.count();
    return n + " " + stream.toList();
  }
}
