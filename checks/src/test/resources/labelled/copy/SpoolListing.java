// kind: clean
// want: a.job
// about: a directory stream is collected inside try-with-resources and streamed again for the caller
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;

public class SpoolListing {
  static Stream<String> jobs(Path spool) throws IOException {
    try (Stream<Path> files = Files.list(spool)) {
      return files.map(p -> p.getFileName().toString()).toList().stream();
    }
  }

  public static String run() throws Exception {
    Path spool = Files.createTempDirectory("spool");
    Path job = Files.createFile(spool.resolve("a.job"));
    try {
      return jobs(spool).collect(Collectors.joining(","));
    } finally {
      Files.delete(job);
      Files.delete(spool);
    }
  }
}
