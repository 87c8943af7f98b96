// kind: bug
// want: [10, 30]
// fix: exact
// about: an Optional's position selects the parallel element to remove
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

public class DropByIndexOf {
  public static String run() throws Exception {
    List<String> names = List.of("a", "b", "c");
    List<Integer> prices = new ArrayList<>(List.of(10, 20, 30));
    Optional<String> sold = names.stream().filter(n -> n.equals("b")).findFirst();
    prices.remove(names.indexOf(sold));
    return prices.toString();
  }
}
