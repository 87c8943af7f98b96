// kind: bug
// want: 2
// fix: exact
// about: Set.of(list).size() for the number of distinct values
import java.util.*;

public class DistinctCount {
  public static String run() {
    List<String> votes = List.of("a", "b", "a");
    return "" + Set.of(votes).size();
  }
}
