// kind: bug
// want: [2, 4]
// fix: exact
// about: the sorted arm goes on from the unfiltered stream
import java.util.*;
import java.util.stream.*;

public class WrongStageSorted {
  public static String run() {
    return evens(List.of(4, 3, 2), true).toString();
  }

  static List<Integer> evens(List<Integer> values, boolean sort) {
    Stream<Integer> numbers = values.stream();
    Stream<Integer> even = numbers.filter(n -> n % 2 == 0);
    Stream<Integer> ordered = sort ? numbers.sorted() : even;
    return ordered.toList();
  }
}
