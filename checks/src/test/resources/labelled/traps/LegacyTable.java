// kind: waste
// want: true
// fix: exact
// about: a Hashtable's forEach runs in another order than its iterator
import java.util.Hashtable;
import java.util.LinkedHashMap;

public class LegacyTable {
  public static String run() throws Exception {
    Hashtable<String, Integer> table = new Hashtable<>();
    table.put("a", 1);
    table.put("b", 2);
    table.put("c", 3);
    StringBuilder header = new StringBuilder();
    for (String key : table.keySet()) {
      header.append(key);
    }
    StringBuilder row = new StringBuilder();
    new LinkedHashMap<>(table).forEach((k, v) -> row.append(k));
    return "" + header.toString().equals(row.toString());
  }
}
