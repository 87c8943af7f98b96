// kind: bug
// want: {false=[conf/a.yml], true=[conf/b.conf]}
// fix: exact
// about: a file extension is tested with Path.endsWith in a collector
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

public class FragmentSelector {
  record Fragment(Path file, int order) {}

  static Map<Boolean, List<Path>> byKind(List<Fragment> fragments) {
    return fragments.stream()
        .sorted(Comparator.comparingInt(Fragment::order))
        .map(Fragment::file)
        .collect(Collectors.partitioningBy(file -> file.endsWith(".conf")));
  }

  public static String run() throws Exception {
    Fragment yaml = new Fragment(Path.of("conf/a.yml"), 2);
    Fragment plain = new Fragment(Path.of("conf/b.conf"), 1);
    return byKind(List.of(yaml, plain)).toString();
  }
}
