// kind: waste
// want: SET a = ?, b = ?
// fix: exact
// about: String.join reads a collected list of StringBuilders, kept in a local
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

public class SqlPlaceholders {
  static String assignments(Set<String> columns) {
    if (columns.isEmpty()) {
      throw new IllegalArgumentException("nothing to update");
    }
    List<StringBuilder> parts =
        columns.stream().map(column -> new StringBuilder(column).append(" = ?")).toList();
    return "SET " + String.join(", ", parts);
  }

  public static String run() throws Exception {
    Set<String> columns = new TreeSet<>();
    columns.add("b");
    columns.add("a");
    return assignments(columns);
  }
}
