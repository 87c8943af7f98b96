// kind: bug
// want: [pear, fig]
// fix: exact
// about: a list subclass loops over this and calls its own remove unqualified
import java.util.ArrayList;
import java.util.Collections;

public class SelfPruningBasket {
  static class Basket extends ArrayList<String> {
    void discard(String prefix) {
      for (String item : this) {
        if (item.startsWith(prefix)) {
          remove(item);
        }
      }
    }
  }

  public static String run() throws Exception {
    Basket basket = new Basket();
    Collections.addAll(basket, "old apple", "pear", "old plum", "fig");
    basket.discard("old");
    return basket.toString();
  }
}
