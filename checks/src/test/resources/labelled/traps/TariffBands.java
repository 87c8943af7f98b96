// kind: bug
// want: 1
// fix: exact
// about: floorEntry gives null below the first band
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

public class TariffBands {
  static int count(List<Integer> weights, NavigableMap<Integer, String> bands, Set<String> barred) {
    int n = 0;
    for (int weight : weights) {
      if (barred.contains(bands.floorEntry(weight))) {
        n++;
      }
    }
    return n;
  }
  public static String run() throws Exception {
    return "" + count(List.of(1, 15, 25), new TreeMap<>(Map.of(10, "M", 20, "L")), new HashSet<>(List.of("L")));
  }
}
