// kind: clean
// want: tea
// about: the copy's only use is in a supplier that runs after the source changed
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

public class DeferredReceipt {
  static Supplier<String> receipt(List<String> basket) {
    List<String> bought = new ArrayList<>(basket);
    return () -> String.join("+", bought);
  }

  public static String run() throws Exception {
    List<String> basket = new ArrayList<>(List.of("tea"));
    Supplier<String> receipt = receipt(basket);
    basket.add("jam");
    return receipt.get();
  }
}
