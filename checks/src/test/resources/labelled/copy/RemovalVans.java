// kind: waste
// want: long:2 int:2
// fix: exact
// about: size() of a collected list picks the int overload, which count() would not
import java.util.List;
import java.util.stream.Collectors;

public class RemovalVans {
  private static String show(int n) {
    return "int:" + n;
  }

  private static String show(long n) {
    return "long:" + n;
  }

  static String large(List<Integer> volumes) {
    return show(volumes.stream().filter(v -> v > 10).collect(Collectors.toList()).size());
  }

  public static String run() throws Exception {
    return show(2L) + " " + large(List.of(5, 12, 30));
  }
}
