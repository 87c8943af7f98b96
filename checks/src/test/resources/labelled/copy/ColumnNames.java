// kind: waste
// want: id,name
// fix: exact
// about: a key set becomes an array only for String.join
import java.util.Map;
import java.util.TreeMap;

public class ColumnNames {
  static String header(Map<String, Integer> widths) {
    return String.join(",", widths.keySet().toArray(new String[0]));
  }

  public static String run() throws Exception {
    return header(new TreeMap<>(Map.of("name", 20, "id", 4)));
  }
}
