// kind: bug
// want: 2 7
// fix: open
// about: a stream kept in a field is read through its getter by two methods
import java.util.List;
import java.util.stream.Stream;

public class OrderReport {
  private final Stream<Integer> amounts;

  OrderReport(List<Integer> amounts) {
    this.amounts = amounts.stream();
  }

  private Stream<Integer> amounts() {
    return amounts;
  }

  long count() {
    return amounts().count();
  }

  int total() {
    return amounts().reduce(0, Integer::sum);
  }

  public static String run() throws Exception {
    var report = new OrderReport(List.of(3, 4));
    return report.count() + " " + report.total();
  }
}
