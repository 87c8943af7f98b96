// kind: bug
// want: [ann, bo]
// fix: exact
// about: intValue() of a Long is looked up among Long keys
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

public class AccountNames {
  static List<String> names(List<Long> ids, Map<Long, String> accounts) {
    List<String> out = new ArrayList<>();
    for (Long id : ids) {
      out.add(accounts.get(id.intValue()));
    }
    return out;
  }
  public static String run() throws Exception {
    return "" + names(List.of(1L, 5_000_000_000L), new HashMap<>(Map.of(1L, "ann", 5_000_000_000L, "bo")));
  }
}
