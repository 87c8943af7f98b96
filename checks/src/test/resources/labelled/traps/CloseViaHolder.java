// kind: bug
// want: 2 [a, b] closed
// fix: exact
// about: stream is put in a record that the caller closes
import java.util.*;
import java.util.stream.*;

public class CloseViaHolder {
  public static String run() {
    StringBuilder log = new StringBuilder();
    Page page = page(Stream.of("a", "b").onClose(() -> log.append(" closed")));
    String text;
    try (Stream<String> rows = page.rows()) {
      text = page.total() + " " + rows.toList();
    }
    return text + log;
  }

  record Page(long total, Stream<String> rows) {}

  static Page page(Stream<String> rows) {
    long total = rows.count();
    return new Page(total, rows.map(String::trim));
  }
}
