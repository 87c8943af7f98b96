// kind: waste
// want: {adults=2}
// fix: exact
// about: the size of a collected local is boxed into a map of Integer
import java.util.List;
import java.util.Map;

public class BoxedHeadcount {
  static Map<String, Integer> summary(List<Integer> ages) {
    var adults = ages.stream().filter(age -> age >= 18).toList();
    int count = adults.size();
    return Map.of("adults", count);
  }

  public static String run() throws Exception {
    return summary(List.of(4, 40, 18)).toString();
  }
}
