// kind: bug
// want: [keep.txt]
// fix: exact
// about: the second pass over a directory is for what is left (arguable)
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

public class FolderLeft {
  static List<String> clean(DirectoryStream<Path> dir) throws IOException {
    for (Path p : dir) {
      if (p.toString().endsWith(".tmp")) Files.delete(p);
    }
    List<String> remaining = new ArrayList<>();
    for (Path p : dir) remaining.add(p.getFileName().toString());
    Collections.sort(remaining);
    return remaining;
  }
  public static String run() throws Exception {
    Path d = Files.createTempDirectory("f");
    Files.createFile(d.resolve("a.tmp"));
    Path keep = Files.createFile(d.resolve("keep.txt"));
    try (DirectoryStream<Path> dir = Files.newDirectoryStream(d)) {
      return clean(dir).toString();
    } finally {
      Files.delete(keep);
      Files.delete(d);
    }
  }
}
