import java.util.*;

class QueryRows {
  static Iterable<String> fetch() {
    Scanner in = new Scanner("x y z");
    return () -> in;
  }
}
