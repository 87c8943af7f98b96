// kind: bug
// want: ann,bob
// fix: exact
// about: the index is used where the id was meant
import java.util.Map;
import java.util.StringJoiner;

public class IndexForId {
  public static String run() {
    Map<Long, String> users = Map.of(10L, "ann", 20L, "bob");
    long[] ids = {10, 20};
    StringJoiner out = new StringJoiner(",");
    for (int i = 0; i < ids.length; i++) out.add(users.get(i));
    return out.toString();
  }
}
