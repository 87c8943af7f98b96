// kind: bug
// want: [a=1, b=2]
// fix: exact
// about: next() is called once for the key and again for the value
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

public class EntryPrinter {

  public static String run() throws Exception {
    Map<String, Integer> stock = new TreeMap<>(Map.of("a", 1, "b", 2));
    List<String> out = new ArrayList<>();
    for (var it = stock.entrySet().iterator(); it.hasNext(); ) {
      out.add(it.next().getKey() + "=" + it.next().getValue());
    }
    return out.toString();
  }
}
