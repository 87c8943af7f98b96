// kind: bug
// want: 2:[1, 2]
// fix: exact
// about: the declared element type is the input type of a function variable
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

public class WidenedFunction {
  static String show(List<Object> values, Function<Object, String> format) {
    Stream<Object> cells = values.stream().map(format);
    long n = cells.count();
    List<Object> row = cells.toList();
    return n + ":" + row;
  }

  public static String run() throws Exception {
    return show(List.of(1, 2), String::valueOf);
  }
}
