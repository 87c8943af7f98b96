// kind: clean
// want: {jam=6, tea=4}
// about: put, replace and merge touch only the key being visited
import java.util.Map;
import java.util.TreeMap;

public class PriceUplift {

  public static String run() throws Exception {
    Map<String, Integer> prices = new TreeMap<>(Map.of("tea", 1, "jam", 2));
    for (var entry : prices.entrySet()) {
      String item = entry.getKey();
      prices.put(item, entry.getValue() * 2);
    }
    for (String item : prices.keySet()) {
      prices.merge(item, 1, Integer::sum);
    }
    prices.forEach((item, price) -> prices.replace(item, price + 1));
    return prices.toString();
  }
}
