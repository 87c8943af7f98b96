// kind: clean
// want: 20
// about: the copy into a set removes duplicates before the sum
import com.google.common.collect.ImmutableSet;
import java.util.List;

public class RecipientBilling {
  record Mail(List<String> recipients) {}

  private static int fee(String address) {
    return address.endsWith(".int") ? 15 : 5;
  }

  static int charge(Mail mail) {
    int cents = 0;
    for (String address : ImmutableSet.copyOf(mail.recipients())) {
      cents += fee(address);
    }
    return cents;
  }

  public static String run() throws Exception {
    return "" + charge(new Mail(List.of("a.int", "b.loc", "a.int")));
  }
}
