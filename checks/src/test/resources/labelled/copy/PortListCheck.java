// kind: clean
// want: invalid
// about: the collected list is built inside a try so that parse failures are caught there
import java.util.Comparator;
import java.util.List;

public class PortListCheck {
  static String highest(List<String> ports) {
    List<Integer> parsed;
    try {
      parsed = ports.stream().map(Integer::parseInt).toList();
    } catch (NumberFormatException e) {
      return "invalid";
    }
    return parsed.stream().max(Comparator.naturalOrder()).map(String::valueOf).orElse("none");
  }

  public static String run() throws Exception {
    return highest(List.of("80", "http"));
  }
}
