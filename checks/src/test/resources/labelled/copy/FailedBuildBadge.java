// kind: waste
// want: int:2
// fix: exact
// about: the size of a collected list picks an int overload, which count() would not
import java.util.List;
import java.util.stream.Collectors;

public class FailedBuildBadge {
  record Build(int number, boolean green) {}

  private static String badge(int count) {
    return "int:" + count;
  }

  private static String badge(long count) {
    return "long:" + count;
  }

  static String failures(List<Build> builds) {
    return badge(builds.stream().filter(b -> !b.green()).collect(Collectors.toList()).size());
  }

  public static String run() throws Exception {
    return failures(List.of(new Build(1, false), new Build(2, true), new Build(3, false)));
  }
}
