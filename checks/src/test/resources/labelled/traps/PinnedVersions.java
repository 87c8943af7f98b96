// kind: bug
// want: 1
// fix: exact
// about: the set was collected from name and version together
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

public class PinnedVersions {
  record Artifact(String name, int version) {}
  static long count(List<Artifact> wanted, List<Artifact> cached) {
    Set<String> keys = cached.stream().map(each -> each.name() + ":" + each.version()).collect(Collectors.toSet());
    return wanted.stream().filter(keys::contains).count();
  }
  public static String run() throws Exception {
    return "" + count(List.of(new Artifact("a", 1), new Artifact("a", 2)), List.of(new Artifact("a", 1)));
  }
}
