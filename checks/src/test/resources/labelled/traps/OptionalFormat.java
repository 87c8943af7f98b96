// kind: waste
// want: none a;b
// fix: exact
// about: the delimiter comes from options that may be null
import java.util.*;

public class OptionalFormat {
  record Format(String delimiter) {}
  static String render(List<String> cells, Format format) {
    List<String> trimmed = cells.stream().map(String::trim).toList();
    return format == null ? "none" : String.join(format.delimiter(), trimmed);
  }

  public static String run() {
    return render(List.of("a"), null) + " " + render(List.of("a", "b "), new Format(";"));
  }
}
