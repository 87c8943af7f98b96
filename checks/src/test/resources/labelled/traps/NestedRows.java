// kind: bug
// want: 3 [a, c]
// fix: exact
// about: a stream of streams is flattened, then read by row
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

public class NestedRows {
  static String table(List<String> lines) {
    Stream<Stream<String>> rows = lines.stream().map(line -> Arrays.stream(line.split(",")));
    long cells = rows.flatMap(row -> row).count();
    return cells + " " + rows.map(row -> row.findFirst().orElse("")).toList();
  }

  public static String run() throws Exception {
    return String.valueOf(table(List.of("a,b", "c")));
  }
}
