// kind: waste
// want: [/opt, /usr, /bin]
// fix: exact
// about: Guava's newArrayList only feeds addAll on a fresh list
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;

public class SearchPathBuilder {
  private static final ImmutableList<String> SYSTEM = ImmutableList.of("/usr", "/bin");

  static List<String> searchPath(String home) {
    List<String> path = new ArrayList<>();
    if (home != null) {
      path.add(home);
    }
    // system folders always come last
    path.addAll(Lists.newArrayList(SYSTEM));
    return path;
  }

  public static String run() throws Exception {
    List<String> path = searchPath("/opt");
    return path.toString();
  }
}
