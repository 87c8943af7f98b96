// kind: bug
// want: [1, 0]
// fix: exact
// about: indexOf is given an entry whose value, not key, has the list's type
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

public class GateNumbers {
  static List<Integer> positions(Map<Integer, String> flights, List<String> gates) {
    List<Integer> out = new ArrayList<>();
    for (var flight : flights.entrySet()) {
      out.add(gates.indexOf(flight));
    }
    return out;
  }

  public static String run() throws Exception {
    return positions(new TreeMap<>(Map.of(7, "B", 9, "A")), List.of("A", "B")).toString();
  }
}
