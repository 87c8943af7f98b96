// kind: bug
// want: 2 files, 0 left
// fix: exact
// about: a DirectoryStream is looped over to count and again to delete
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;

public class SegmentCleaner {
  static int clean(Path folder) throws IOException {
    int files = 0;
    try (DirectoryStream<Path> segments = Files.newDirectoryStream(folder, "*.seg")) {
      for (Path segment : segments) {
        if (Files.isRegularFile(segment)) files++;
      }
      for (Path segment : segments) {
        Files.delete(segment);
      }
    }
    return files;
  }

  public static String run() throws Exception {
    Path folder = Files.createTempDirectory("segments");
    Path first = Files.createFile(folder.resolve("1.seg"));
    Path second = Files.createFile(folder.resolve("2.seg"));
    try {
      return clean(folder) + " files, " + folder.toFile().list().length + " left";
    } finally {
      Files.deleteIfExists(first);
      Files.deleteIfExists(second);
      Files.delete(folder);
    }
  }
}
