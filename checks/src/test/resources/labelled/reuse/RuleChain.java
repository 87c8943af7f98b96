// kind: bug
// want: [4, 6]
// fix: exact
// about: a dropped filter in a loop is applied to a stream declared final
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

public class RuleChain {

  public static String run() throws Exception {
    List<Predicate<Integer>> rules = List.of(n -> n > 2, n -> n % 2 == 0);
    final Stream<Integer> numbers = Stream.of(1, 2, 3, 4, 5, 6);
    for (Predicate<Integer> rule : rules) {
      numbers.filter(rule);
    }
    return numbers.toList().toString();
  }
}
