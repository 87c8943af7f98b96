// kind: waste
// want: ok,too long: abcdef
// fix: exact
// about: the one loop over a collected list throws a checked exception
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;

public class QuotaGuard {
  static void check(List<String> names) throws IOException {
    List<String> trimmed = names.stream().map(String::trim).collect(Collectors.toList());
    for (String name : trimmed) {
      if (name.length() > 4) {
        throw new IOException("too long: " + name);
      }
    }
  }

  public static String run() throws Exception {
    check(List.of(" ab "));
    try {
      check(List.of("a", " abcdef"));
      return "missed";
    } catch (IOException e) {
      return "ok," + e.getMessage();
    }
  }
}
