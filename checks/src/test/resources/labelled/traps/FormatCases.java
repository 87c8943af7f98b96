// kind: bug
// want: a,b,
// fix: exact
// about: a break is missing between two cases that walk a one-shot iterable
import java.util.List;

public class FormatCases {
  static String format(List<String> names, String style) {
    Iterable<String> sorted = names.stream().sorted()::iterator;
    StringBuilder sb = new StringBuilder();
    switch (style) {
      case "csv":
        for (String n : sorted) sb.append(n).append(',');
      case "tsv":
        for (String n : sorted) sb.append(n).append('|');
        break;
      default:
        throw new IllegalArgumentException(style);
    }
    return sb.toString();
  }
  public static String run() throws Exception {
    return format(List.of("b", "a"), "csv");
  }
}
