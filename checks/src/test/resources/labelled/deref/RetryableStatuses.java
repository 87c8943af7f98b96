// kind: bug
// want: [503, 429]
// fix: exact
// about: Arrays.asList of an int array is searched for a status code
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

public class RetryableStatuses {
  private static final int[] RETRYABLE = {429, 502, 503};

  static List<Integer> toRetry(Iterable<Integer> responses) {
    List<Integer> again = new ArrayList<Integer>();
    for (int status : responses) {
      if (Arrays.asList(RETRYABLE).contains(status)) {
        again.add(status);
      }
    }
    return again;
  }

  public static String run() throws Exception {
    return toRetry(Arrays.asList(200, 503, 404, 429)).toString();
  }
}
