// kind: waste
// want: [east, west]
// fix: exact
// about: a values view is copied only to be copied by ImmutableList.copyOf
import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Map;
import java.util.TreeMap;

public class FrozenRoutes {
  static ImmutableList<String> names(Map<Integer, String> routes) {
    return ImmutableList.copyOf(new ArrayList<>(routes.values()));
  }

  public static String run() throws Exception {
    return names(new TreeMap<>(Map.of(2, "west", 1, "east"))).toString();
  }
}
