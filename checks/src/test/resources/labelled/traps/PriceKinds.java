// kind: bug
// want: 3 items, 60 cents
// fix: exact
// about: an unused IntStream was meant for the second use
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

public class PriceKinds {
  static String bill(List<Integer> quantities, int[] prices) {
    Stream<Integer> counts = quantities.stream();
    IntStream cents = Arrays.stream(prices);
    int items = counts.reduce(0, Integer::sum);
    int totalCents = counts.reduce(0, Integer::sum);
    return items + " items, " + totalCents + " cents";
  }
  public static String run() throws Exception {
    return bill(List.of(1, 2), new int[] {20, 40});
  }
}
