// kind: bug
// want: 2->1
// fix: exact
// about: files counted before and after a delete
import java.util.*;
import java.util.stream.*;
import java.nio.file.*;
import java.io.*;

public class DirBeforeAfter {
  public static String run() throws IOException {
    Path dir = Files.createTempDirectory(Path.of("/tmp/r2/reuse"), "t");
    Path a = Files.createFile(dir.resolve("a.tmp"));
    Path b = Files.createFile(dir.resolve("b.txt"));
    try (Stream<Path> files = Files.list(dir)) {
      long before = files.count();
      Files.delete(a);
      long after = files.count();
      return before + "->" + after;
    } finally {
      Files.delete(b);
      Files.delete(dir);
    }
  }
}
