// kind: waste
// want: 3
// fix: exact
// about: a copy removes a wildcard ahead of a var copy
import java.util.ArrayList;
import java.util.List;

public class WideBag {
  static int count(List<? extends Number> given) {
    List<Number> base = new ArrayList<>(given);
    var all = new ArrayList<>(base);
    all.add(1.5);
    return all.size();
  }
  public static String run() throws Exception {
    return "" + count(List.of(1, 2));
  }
}
