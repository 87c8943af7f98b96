// kind: bug
// want: [bb]
// fix: exact
// about: dropped filter on an alias of a field
import java.util.*;
import java.util.stream.*;

public class DropAlias {
  public static String run() {
    return new DropAlias().result();
  }

  private Stream<String> rows = Stream.of("a", "bb", "bb");

  private void narrow() {
    Stream<String> s = this.rows;
    s.filter(w -> w.length() > 1);
    s.distinct();
  }

  String result() {
    narrow();
    return rows.toList().toString();
  }
}
