// kind: bug
// want: [al, null]
// fix: exact
// about: boxed Integer ids are mapped through get of a map keyed by Long
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

public class AccountOwners {
  private final Map<Long, String> owners = new HashMap<>(Map.of(7L, "al"));

  List<String> lookUp(List<Integer> ids) {
    return ids.stream().map(owners::get).collect(Collectors.toList());
  }

  public static String run() throws Exception {
    return new AccountOwners().lookUp(List.of(7, 8)).toString();
  }
}
