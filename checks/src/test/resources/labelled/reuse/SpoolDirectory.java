// kind: bug
// want: 1 [job.txt]
// fix: exact
// about: a DirectoryStream is looped over twice inside its try-with-resources
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

public class SpoolDirectory {

  public static String run() throws Exception {
    Path dir = Files.createTempDirectory("spool");
    Path job = Files.createFile(dir.resolve("job.txt"));
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(dir)) {
      int count = 0;
      for (Path entry : entries) {
        count++;
      }
      List<String> names = new ArrayList<>();
      for (Path entry : entries) {
        names.add(entry.getFileName().toString());
      }
      return count + " " + names;
    } finally {
      Files.delete(job);
      Files.delete(dir);
    }
  }
}
