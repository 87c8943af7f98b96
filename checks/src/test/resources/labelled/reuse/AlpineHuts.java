// kind: bug
// want: 3: [a, b, c]
// fix: exact
// about: a count loop is followed by a second loop over the same iterator from a getter's list
import java.util.ArrayList;
import java.util.List;

public class AlpineHuts {
  private final List<String> huts = List.of("a", "b", "c");

  List<String> huts() {
    return huts;
  }

  String describe() {
    var it = huts().iterator();
    int count = 0;
    for (; it.hasNext(); it.next()) {
      count++;
    }
    List<String> names = new ArrayList<>();
    while (it.hasNext()) {
      names.add(it.next());
    }
    return count + ": " + names;
  }

  public static String run() throws Exception {
    return new AlpineHuts().describe();
  }
}
