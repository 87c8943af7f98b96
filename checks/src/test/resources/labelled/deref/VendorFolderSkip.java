// kind: bug
// want: [src/a.js]
// fix: exact
// about: the Path elements of a path are looked up among Strings
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

public class VendorFolderSkip {
  private static final Set<String> IGNORED = Set.of("vendor", "target");

  static List<String> sources(List<Path> files) {
    List<String> kept = new ArrayList<>();
    nextFile:
    for (Path file : files) {
      for (Path segment : file) {
        if (IGNORED.contains(segment)) {
          continue nextFile;
        }
      }
      kept.add(file.toString());
    }
    return kept;
  }

  public static String run() throws Exception {
    return sources(List.of(Path.of("src/a.js"), Path.of("src/vendor/b.js"))).toString();
  }
}
