// kind: clean
// want: id,name/1,ann
// about: Stream.of(list) is the header row concatenated before a stream of rows
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

public class ReportWithHeader {
  static String table(List<String> header, List<List<String>> rows) {
    return Stream.concat(Stream.of(header), rows.stream())
        .map(row -> String.join(",", row))
        .collect(Collectors.joining("/"));
  }

  public static String run() throws Exception {
    return table(List.of("id", "name"), List.of(List.of("1", "ann")));
  }
}
