// kind: bug
// want: 2 [5, 9]
// fix: exact
// about: the source variable is reassigned between the two uses of its stream
import java.util.List;
import java.util.stream.Stream;

public class ShiftingLimit {

  public static String run() throws Exception {
    List<Integer> bids = List.of(5, 9);
    Stream<Integer> opening = bids.stream();
    long count = opening.count();
    bids = List.of();
    return (count + bids.size()) + " " + opening.toList();
  }
}
