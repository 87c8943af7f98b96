// kind: bug
// want: [Toy[sku=1, name=top]]
// fix: exact
// about: removeIf is given set::contains for records while the set holds one component
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

public class RecalledToys {
  record Toy(long sku, String name) {}

  private final Set<Long> recalled = new HashSet<>(Set.of(2L));

  void purge(List<Toy> stock) {
    stock.removeIf(recalled::contains);
  }

  public static String run() throws Exception {
    List<Toy> stock = new ArrayList<>(List.of(new Toy(1, "top"), new Toy(2, "kite")));
    new RecalledToys().purge(stock);
    return stock.toString();
  }
}
