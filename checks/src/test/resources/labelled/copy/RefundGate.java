// kind: waste
// want: true false
// fix: exact
// about: a collected list is asked only whether size() is above zero
import java.util.List;
import java.util.stream.Collectors;

public class RefundGate {
  static boolean needsApproval(List<Integer> amounts) {
    return amounts.stream().filter(cents -> cents > 10_000).collect(Collectors.toList()).size() > 0;
  }

  public static String run() throws Exception {
    return needsApproval(List.of(50, 20_000)) + " " + needsApproval(List.of(7));
  }
}
