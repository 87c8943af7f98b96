// kind: clean
// want: 2
// about: Path.endsWith is given whole file names, and the extension is tested on text
import java.nio.file.Path;
import java.util.List;

public class ProjectMarkers {
  static long markers(List<Path> files) {
    return files.stream()
        .filter(f -> f.endsWith("pom.xml") || f.endsWith(".git") || f.toString().endsWith(".sln"))
        .count();
  }

  public static String run() throws Exception {
    return "" + markers(List.of(Path.of("a", "pom.xml"), Path.of("a", ".git"), Path.of("mypom.xml")));
  }
}
