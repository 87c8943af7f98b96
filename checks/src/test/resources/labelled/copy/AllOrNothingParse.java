// kind: clean
// want: invalid total=0
// about: collecting parses every amount before the first one is booked
import java.util.List;
import java.util.stream.Collectors;

public class AllOrNothingParse {
  private long total;

  String book(List<String> amounts) {
    try {
      List<Long> parsed = amounts.stream().map(Long::valueOf).collect(Collectors.toList());
      parsed.forEach(amount -> total += amount);
      return "booked";
    } catch (NumberFormatException e) {
      return "invalid";
    }
  }

  public static String run() throws Exception {
    AllOrNothingParse account = new AllOrNothingParse();
    return account.book(List.of("5", "7", "x")) + " total=" + account.total;
  }
}
