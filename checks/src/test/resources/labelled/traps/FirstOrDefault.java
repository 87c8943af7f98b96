// kind: bug
// want: 2 5
// fix: exact
// about: reduce needs the declared element type
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

public class FirstOrDefault {
  static String largest(List<? extends Number> input, Number floor) {
    Stream<Number> numbers = input.stream().map(Function.identity());
    long n = numbers.count();
    Number top = numbers.reduce(floor, (a, b) -> a.intValue() > b.intValue() ? a : b);
    return n + " " + top;
  }

  public static String run() throws Exception {
    return String.valueOf(largest(List.of(5, 2), 0));
  }
}
