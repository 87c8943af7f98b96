// kind: bug
// want: 6 EUR
// fix: exact
// about: the first element is the reference for the check, and all are summed
import java.util.Iterator;
import java.util.List;

public class SameCurrency {
  record Money(int amount, String currency) {}

  static String total(Iterator<Money> it) {
    String currency = it.next().currency();
    while (it.hasNext()) {
      if (!it.next().currency().equals(currency)) {
        throw new IllegalArgumentException("mixed");
      }
    }
    int sum = 0;
    while (it.hasNext()) {
      sum += it.next().amount();
    }
    return sum + " " + currency;
  }

  public static String run() throws Exception {
    return total(List.of(new Money(1, "EUR"), new Money(2, "EUR"), new Money(3, "EUR")).iterator());
  }
}
