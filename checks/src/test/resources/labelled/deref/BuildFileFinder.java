// kind: bug
// want: 1
// fix: exact
// about: getFileName() of each Path is compared with a String literal
import java.nio.file.Path;
import java.util.List;

public class BuildFileFinder {
  static long projects(List<Path> files) {
    return files.stream().filter(f -> "pom.xml".equals(f.getFileName())).count();
  }

  public static String run() throws Exception {
    return String.valueOf(projects(List.of(Path.of("app", "pom.xml"), Path.of("app", "Main.java"))));
  }
}
