// kind: waste
// want: 13
// fix: exact
// about: an immutable constant is copied before a loop with a switch expression
import com.google.common.collect.ImmutableList;
import java.util.List;

public class FeatureCostTable {
  enum Feature { SEARCH, EXPORT, AUDIT }

  private static final List<Feature> BUNDLE = List.of(Feature.SEARCH, Feature.AUDIT);

  static int price(int seats) {
    int total = 0;
    for (var feature : ImmutableList.copyOf(BUNDLE)) {
      total +=
          switch (feature) {
            case SEARCH -> 3;
            case EXPORT -> 4;
            case AUDIT -> 5 * seats;
          };
    }
    return total;
  }

  public static String run() throws Exception {
    return "" + price(2);
  }
}
