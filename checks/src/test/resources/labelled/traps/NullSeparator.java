// kind: waste
// want: - a,b
// fix: exact
// about: the delimiter is tested for null before the join
import java.util.*;
import java.util.stream.*;

public class NullSeparator {
  static String render(List<String> cells, String separator) {
    List<String> trimmed = cells.stream()
        .map(String::trim)
        .collect(Collectors.toList());
    if (separator == null) {
      return "-";
    }
    return String.join(separator, trimmed);
  }

  public static String run() {
    return render(List.of("a "), null) + " " + render(List.of("a ", " b"), ",");
  }
}
