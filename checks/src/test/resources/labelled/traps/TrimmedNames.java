// kind: bug
// want: [a, b]
// fix: exact
// about: appends to the input instead of the result list
import java.util.ArrayList;
import java.util.List;

public class TrimmedNames {
  static List<String> trimmed(List<String> names) {
    List<String> result = new ArrayList<>();
    for (String name : names) {
      names.add(name.trim());
    }
    return result;
  }
  public static String run() throws Exception {
    return trimmed(new ArrayList<>(List.of(" a", "b "))).toString();
  }
}
