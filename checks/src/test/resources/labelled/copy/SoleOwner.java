// kind: clean
// want: ann ambiguous
// about: get(0) is guarded by size() == 1, which findFirst cannot express
import java.util.List;

public class SoleOwner {
  static String resolve(List<String> users, String prefix) {
    List<String> matches = users.stream().filter(u -> u.startsWith(prefix)).toList();
    if (matches.size() == 1) {
      return matches.get(0);
    }
    return "ambiguous";
  }

  public static String run() throws Exception {
    return resolve(List.of("ann", "al"), "an") + " " + resolve(List.of("ann", "al"), "a");
  }
}
