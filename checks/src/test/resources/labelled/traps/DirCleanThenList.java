// kind: bug
// want: [b.txt]
// fix: exact
// about: delete temp files, then list what remains
import java.util.*;
import java.util.stream.*;
import java.nio.file.*;
import java.io.*;

public class DirCleanThenList {
  public static String run() throws IOException {
    Path dir = Files.createTempDirectory(Path.of("/tmp/r2/reuse"), "t");
    Files.createFile(dir.resolve("a.tmp"));
    Path b = Files.createFile(dir.resolve("b.txt"));
    List<String> remaining = new ArrayList<>();
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(dir)) {
      for (Path p : entries) {
        if (p.toString().endsWith(".tmp")) Files.delete(p);
      }
      for (Path p : entries) {
        remaining.add(p.getFileName().toString());
      }
    } finally {
      Files.delete(b);
      Files.delete(dir);
    }
    Collections.sort(remaining);
    return remaining.toString();
  }
}
