// kind: waste
// want: 7
// fix: exact
// about: a collected list feeds a loop that breaks and writes a local, so it cannot become a lambda
import java.util.List;

public class BudgetFitter {
  record Item(String name, int cost) {}

  static int spend(List<Item> wishes, int budget) {
    int spent = 0;
    for (int cost : wishes.stream().map(Item::cost).filter(c -> c > 0).toList()) {
      if (spent + cost > budget) {
        break;
      }
      spent += cost;
    }
    return spent;
  }

  public static String run() throws Exception {
    List<Item> wishes = List.of(new Item("a", 3), new Item("b", 0), new Item("c", 4), new Item("d", 9));
    return "" + spend(wishes, 10);
  }
}
