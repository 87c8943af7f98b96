// kind: bug
// want: 2
// fix: exact
// about: a file extension held in a constant is tested with Path.endsWith
import java.nio.file.Path;
import java.util.List;

public class PhotoImports {
  private static final String EXTENSION = ".jpg";

  static long photos(List<Path> files) {
    return files.stream().filter(file -> file.getFileName().endsWith(EXTENSION)).count();
  }

  public static String run() throws Exception {
    return "" + photos(List.of(Path.of("a", "x.jpg"), Path.of("y.png"), Path.of("z.jpg")));
  }
}
