// kind: bug
// want: [t1, t2] [keep]
// fix: exact
// about: a peek stage removes from the source of its own pipeline
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

public class PeekAndPurge {
  static List<String> takeTemporary(Set<String> files) {
    return files.stream()
        .filter(file -> file.startsWith("t"))
        .peek(files::remove)
        .collect(Collectors.toList());
  }

  public static String run() throws Exception {
    Set<String> files = new LinkedHashSet<>(List.of("t1", "keep", "t2"));
    return takeTemporary(files) + " " + files;
  }
}
