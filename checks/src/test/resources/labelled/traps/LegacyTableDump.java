// kind: waste
// want: true
// fix: exact
// about: a copy of a Hashtable is walked with forEach, in the order of keySet
import java.util.Hashtable;
import java.util.LinkedHashMap;

public class LegacyTableDump {
  public static String run() throws Exception {
    Hashtable<String, Integer> stock = new Hashtable<>();
    stock.put("a", 1);
    stock.put("b", 2);
    stock.put("c", 3);
    StringBuilder row = new StringBuilder();
    new LinkedHashMap<>(stock).forEach((name, count) -> row.append(name));
    return "" + row.toString().equals(String.join("", stock.keySet()));
  }
}
