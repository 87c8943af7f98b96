// kind: waste
// want: 9>4>1>
// fix: exact
// about: a TreeSet is copied and reversed only to be read from the top
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;

public class VersionTrail {
  private final NavigableSet<Integer> versions = new TreeSet<>();

  String newestFirst() {
    List<Integer> order = new ArrayList<>(versions);
    Collections.reverse(order);
    StringBuilder out = new StringBuilder();
    for (int version : order) {
      out.append(version).append('>');
    }
    return out.toString();
  }

  public static String run() throws Exception {
    VersionTrail trail = new VersionTrail();
    trail.versions.addAll(List.of(4, 9, 1));
    return trail.newestFirst();
  }
}
