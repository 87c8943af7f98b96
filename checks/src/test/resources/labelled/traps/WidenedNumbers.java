// kind: bug
// want: 2 [1, 2]
// fix: exact
// about: map(n -> n) widens a wildcard stream
import java.util.List;
import java.util.stream.Stream;

public class WidenedNumbers {
  static String describe(List<? extends Number> input) {
    Stream<Number> numbers = input.stream().map(n -> n);
    long size = numbers.count();
    List<Number> all = numbers.toList();
    return size + " " + all;
  }

  public static String run() throws Exception {
    return String.valueOf(describe(List.of(1, 2)));
  }
}
