// kind: waste
// want: 3
// fix: exact
// about: the size of a collected list is an int divisor
import java.util.List;

public class AverageStride {
  static String stride(List<String> marks, int metres) {
    return "" + metres / marks.stream().filter(m -> !m.isEmpty()).toList().size();
  }

  public static String run() throws Exception {
    return stride(List.of("l", "", "r", "l"), 10);
  }
}
