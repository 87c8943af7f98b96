// kind: clean
// want: [app/.gitignore, app/.env]
// about: Path.endsWith is given whole file names that begin with a dot
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

public class DotfileLocator {
  static List<Path> toolFiles(List<Path> tree) {
    List<Path> found = new ArrayList<>();
    for (Path file : tree) {
      if (file.endsWith(".gitignore") || file.endsWith(".env")) {
        found.add(file);
      }
    }
    return found;
  }

  public static String run() throws Exception {
    List<Path> tree =
        Stream.of("app/.gitignore", "app/sample.env", "app/.env").map(Path::of).toList();
    return toolFiles(tree).toString();
  }
}
