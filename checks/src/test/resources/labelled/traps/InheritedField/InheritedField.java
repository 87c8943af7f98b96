// kind: bug
// want: removed 2
// fix: exact
// about: inherited field changed by an inherited method
import java.util.*;
import java.util.stream.*;

public class InheritedField {
  public static String run() {
    return new Cart().clearFree();
  }

  static class Cart extends BaseCart {
    String clearFree() {
      Stream<Integer> free = prices.stream().filter(p -> p == 0);
      discard(free.toList());
      return "removed " + free.count();
    }
  }
}
