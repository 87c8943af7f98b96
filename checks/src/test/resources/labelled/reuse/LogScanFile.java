// kind: bug
// want: 1 of 3
// fix: exact
// about: Files.lines in try-with-resources has two terminal operations
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

public class LogScanFile {

  public static String run() throws Exception {
    Path file = Files.createTempFile("scan", ".log");
    try {
      Files.write(file, List.of("ok", "error", "ok"));
      try (Stream<String> lines = Files.lines(file)) {
        long errors = lines.filter("error"::equals).count();
        return errors + " of " + lines.count();
      }
    } finally {
      Files.delete(file);
    }
  }
}
