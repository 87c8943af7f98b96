// kind: bug
// want: 2:[1, 3]
// fix: exact
// about: a constant function narrows the element type
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

public class RoundedNumbers {
  static final Function<Number, Long> ROUND = n -> Math.round(n.doubleValue());

  static List<Number> rounded(List<Number> values, StringBuilder log) {
    Stream<Number> whole = values.stream().map(ROUND);
    log.append(whole.count()).append(':');
    return whole.toList();
  }

  public static String run() throws Exception {
    StringBuilder log = new StringBuilder();
    List<Number> out = rounded(List.of(1.2, 2.7), log);
    return log + "" + out;
  }
}
