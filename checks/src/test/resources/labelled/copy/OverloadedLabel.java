// kind: clean
// want: list:ab
// about: the copy selects the List overload of a helper
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

public class OverloadedLabel {
  private static String label(List<String> parts) {
    return "list:" + String.join("", parts);
  }

  private static String label(Collection<String> parts) {
    return "bag:" + String.join("", parts);
  }

  static String of(Set<String> parts) {
    return label(new ArrayList<>(parts));
  }

  public static String run() throws Exception {
    return of(new TreeSet<>(Set.of("b", "a")));
  }
}
