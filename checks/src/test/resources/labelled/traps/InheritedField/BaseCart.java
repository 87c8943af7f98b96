import java.util.*;

class BaseCart {
  protected final List<Integer> prices = new ArrayList<>(List.of(0, 5, 0));
  protected void discard(List<Integer> some) { prices.removeAll(some); }
}
