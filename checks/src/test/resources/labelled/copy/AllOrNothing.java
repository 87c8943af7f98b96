// kind: clean
// want: 0
// about: collecting parses every field before any is added to the total
import java.util.List;
import java.util.stream.Collectors;

public class AllOrNothing {
  private int total;

  void add(List<String> fields) {
    List<Integer> amounts = fields.stream().map(Integer::parseInt).collect(Collectors.toList());
    for (int amount : amounts) {
      total += amount;
    }
  }

  public static String run() throws Exception {
    AllOrNothing till = new AllOrNothing();
    try {
      till.add(List.of("4", "x"));
      return "accepted";
    } catch (NumberFormatException e) {
      return "" + till.total;
    }
  }
}
