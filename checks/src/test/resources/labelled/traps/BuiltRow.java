// kind: waste
// want: duplicate
// fix: exact
// about: the sought list is filled after the collect
import java.util.*;

public class BuiltRow {
  public static String run() {
    List<String> lines = List.of("a,b", "c,d");
    List<String> row = new ArrayList<>();
    List<List<String>> existing = lines.stream().map(line -> List.of(line.split(","))).toList();
    row.add("c");
    row.add("d");
    if (existing.contains(row)) {
      return "duplicate";
    }
    return "new";
  }
}
