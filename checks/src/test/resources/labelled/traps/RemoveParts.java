// kind: bug
// want: {bob=2}
// fix: exact
// about: the split line is removed, not its key
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

public class RemoveParts {
  public static String run() {
    Map<String, Integer> accounts = new TreeMap<>(Map.of("ann", 1, "bob", 2));
    // each line is: closed account,approver
    for (String line : List.of("ann,bob")) {
      String[] parts = line.split(",");
      accounts.remove(parts);
    }
    return accounts.toString();
  }
}
