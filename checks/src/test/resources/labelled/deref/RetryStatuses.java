// kind: bug
// want: [503]
// fix: exact
// about: Arrays.asList of an int varargs parameter is asked about each status
import java.util.Arrays;
import java.util.List;

public class RetryStatuses {
  static List<Integer> retryable(List<Integer> statuses, int... codes) {
    return statuses.stream()
        .filter(status -> Arrays.asList(codes).contains(status))
        .toList();
  }

  public static String run() throws Exception {
    return retryable(List.of(200, 503), 502, 503).toString();
  }
}
