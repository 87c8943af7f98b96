// kind: clean
// want: 2
// about: Path.endsWith is given the dotted directory names .git and .idea
import java.nio.file.Path;
import java.util.List;

public class RepoMarkers {
  static long toolFolders(List<Path> directories) {
    return directories.stream().filter(dir -> dir.endsWith(".git") || dir.endsWith(".idea")).count();
  }

  public static String run() throws Exception {
    return "" + toolFolders(List.of(Path.of("a", ".git"), Path.of("a", ".idea"), Path.of("bare.git")));
  }
}
